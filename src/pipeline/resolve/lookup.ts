import { fold, groupBy } from '../data.ts';
import { BadValue, list, quote } from '../problems.ts';
import type { RawToken, Reading } from '../read/source.ts';
import { indexNames } from './names.ts';

export interface Lookup {
  /** The token that `{alias}` means in `from`. Throws a BadValue if there is not exactly one. */
  alias: (alias: string, from: RawToken) => RawToken;
  path: (path: string) => RawToken | undefined;
  id: (id: unknown) => RawToken | undefined;
}

export function createLookup(tokens: Map<string, RawToken>, prefixes: string[], reading: Reading): Lookup {
  const names = indexNames(() => tokens.keys());
  const byId = groupBy(
    [...tokens.values()].filter(({ id }) => id !== undefined),
    ({ id }): unknown => id,
  );
  const setNames = new Set(prefixes.map(fold));

  /** The paths that an alias can stand for in the tools' several spellings, the likeliest first. */
  function spellings(alias: string, from: RawToken): string[] {
    const name = alias.replace(/(\.\$root)?(\.\$?value)?$/, '');
    const [head = '', ...tail] = name.split('.');
    const collection = from.aliasCollection ?? from.collection;
    return [
      from.pathMode && [head, from.keys[1], ...tail].join('.'),
      alias,
      name,
      collection && `${collection}.${name}`,
      name.replaceAll('/', '.'),
      setNames.has(fold(head)) && tail.join('.'),
    ].filter((spelling) => typeof spelling === 'string');
  }

  function alias(written: string, from: RawToken): RawToken {
    const direct = from.pathMode ? undefined : tokens.get(written);
    if (direct) return direct;
    const candidates = spellings(written, from);
    const exact = candidates.map((path) => tokens.get(path)).find(Boolean);
    if (exact) return exact;

    const similar = candidates.map(names.similar).find((paths) => paths.length > 0) ?? [];
    const match = similar.length === 1 ? tokens.get(similar[0] ?? '') : undefined;
    const shown = quote(`{${written}}`);
    if (match) {
      reading.warn({
        file: from.document.file,
        token: from.path,
        message: `The alias ${shown} was read as ${quote(match.path)}, which differs in case or spaces.`,
        remedy: 'Spell them the same.',
      });
      return match;
    }
    if (similar.length > 1)
      throw new BadValue(`The alias ${shown} could mean ${list(similar)}.`, 'Spell it exactly.');
    const remedy = names.suggest(written) ?? 'Correct the name, or pass the file or set that defines it.';
    throw new BadValue(`The alias ${shown} points at no token.`, remedy);
  }

  return { alias, path: (path) => tokens.get(path), id: (id) => byId.get(id)?.at(-1) };
}
