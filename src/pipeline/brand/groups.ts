import { fold, groupBy } from '../data.ts';
import type { TokenSet } from '../tokens.ts';

/** The paths of a group's tokens, good or bad, by their own name. */
export type Members = Map<string, string>;

export interface Groups {
  /** Every group that has a token somewhere inside it, and the tokens directly in it. */
  nested: Map<string, Members>;
  /** Tokens whose names differ only at the end, as `blue-1` and `blue-2` do. The group's path is `blue-*`. */
  flat: Map<string, Members>;
  /** The paths of tokens and groups that equal a name but for case and spaces. */
  similar: (name: string) => string[];
}

/** A path as its start and its last word or number: `blue-500`, `blue500`, `Blue 500` and `radiusSm`. */
export function splitFlat(path: string): [stem: string, member: string] | undefined {
  const match = /(?<=[^.])(?:[-_ /]([^-_ /.]+|\d+\.\d+)|(?<=\p{L})(\d+)|(?<=\p{Ll})(\p{Lu}\p{Ll}+))$/u.exec(
    path,
  );
  return match ? [path.slice(0, match.index), match.slice(1).join('')] : undefined;
}

function addTo(groups: Map<string, Members>, group: string, name: string, path: string): void {
  groups.set(group, (groups.get(group) ?? new Map<string, string>()).set(name, path));
}

function index(set: TokenSet): Groups {
  const paths = [...set.tokens.keys(), ...set.broken.keys()];
  const nested = new Map<string, Members>();
  const flat = new Map<string, Members>();
  for (const path of paths) {
    for (let at = path.indexOf('.'); at >= 0; at = path.indexOf('.', at + 1)) {
      const [group, name] = [path.slice(0, at), path.slice(at + 1)];
      if (/^([^.]+|\d+\.\d+)$/.test(name)) addTo(nested, group, name, path);
      else if (!nested.has(group)) nested.set(group, new Map());
    }
    const split = splitFlat(path);
    if (split) addTo(flat, `${split[0]}-*`, split[1], path);
  }
  let byFold: Map<string, string[]> | undefined;
  const similar = (name: string): string[] =>
    (byFold ??= groupBy(new Set([...paths, ...nested.keys(), ...flat.keys()]), fold)).get(fold(name)) ?? [];
  return { nested, flat, similar };
}

const indexes = new WeakMap<TokenSet, Groups>();

/** Built once for a set, so that looking up every member of a large group takes linear time. */
export function groupsOf(set: TokenSet): Groups {
  const groups = indexes.get(set) ?? index(set);
  indexes.set(set, groups);
  return groups;
}
