import { fold, groupBy } from '../data.ts';
import { list, quote } from '../problems.ts';

export interface NameIndex {
  /** The paths that equal a name but for case and spaces. */
  similar: (name: string) => string[];
  /** Advice for a name that matches no token. */
  suggest: (name: string) => string | undefined;
}

function lazy<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

/** Indexes are built on the first miss and answer in constant time, so many misses stay linear. */
export function indexNames(paths: () => Iterable<string>): NameIndex {
  const squeeze = (name: string): string => fold(name).replace(/[-_./]/g, '');
  const parentOf = (path: string): string => fold(path.slice(0, Math.max(0, path.lastIndexOf('.'))));
  const byFold = lazy(() => groupBy(paths(), fold));
  const bySqueeze = lazy(() => groupBy(paths(), squeeze));
  const byTail = lazy(() => groupBy(paths(), (path) => squeeze(path.slice(path.indexOf('.') + 1))));
  const byParent = lazy(() => groupBy(paths(), parentOf));
  return {
    similar: (name) => byFold().get(fold(name)) ?? [],
    suggest(name) {
      const children = byParent().get(fold(name));
      if (children) return `That is a group: name one of its tokens, such as ${quote(children[0])}.`;
      const tail = name.slice(name.indexOf('.') + 1);
      const [close] =
        bySqueeze().get(squeeze(name)) ?? byTail().get(squeeze(name)) ?? bySqueeze().get(squeeze(tail)) ?? [];
      if (close !== undefined) return `Did you mean ${quote(close)}?`;
      const siblings = byParent().get(parentOf(name));
      return siblings && `Correct the name or define it. Its group has ${list(siblings, 4)}.`;
    },
  };
}
