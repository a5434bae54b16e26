import { fold, groupBy } from '../data.ts';
import { limits } from '../limits.ts';
import { BadValue, list, quote } from '../problems.ts';
import type { Merged } from '../read/merge.ts';
import type { RawToken, Reading } from '../read/source.ts';
import { indexNames } from './names.ts';

/** A token, or the member of its value that `inside` names. */
export interface Target {
  token: RawToken;
  inside: string[];
}

export interface Lookup {
  /** What `{alias}` means in `from`. Throws a BadValue if that is not exactly one thing. */
  alias: (alias: string, from: RawToken) => Target;
  /** Whether a token has this path, among those chosen or in reserve. */
  has: (path: string) => boolean;
  path: (path: string) => RawToken | undefined;
  id: (id: unknown) => RawToken | undefined;
}

export function createLookup(
  tokens: Map<string, RawToken>,
  { prefixes, reserve }: Pick<Merged, 'prefixes' | 'reserve'>,
  reading: Reading,
): Lookup {
  const names = indexNames(() => tokens.keys());
  const byId = groupBy(
    [...tokens.values()].filter(({ id }) => id !== undefined),
    ({ id }): unknown => id,
  );
  const borrowed = new Set<string>();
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
      // Theo's {!name} leaves out the group that every name is in.
      ...(/^(props|aliases)$/.test(from.keys[0] ?? '') ? [`aliases.${name}`, `props.${name}`] : []),
    ].filter((spelling) => typeof spelling === 'string');
  }

  function fromReserve(path: string, from: RawToken): RawToken | undefined {
    const found = reserve.get(path);
    if (found?.set && !borrowed.has(found.set)) {
      borrowed.add(found.set);
      reading.warn({
        file: from.document.file,
        token: from.path,
        message: `The alias ${quote(`{${path}}`)} was found in the set ${quote(found.set)}, which is not among those chosen.`,
        remedy: 'Add that set to the theme as a source.',
      });
    }
    return found?.token;
  }

  /** Tokens Studio's `{heading.fontSize}` and `{shadow.0.color}` point into a composite. */
  function member(path: string, from: RawToken): Target | undefined {
    const keys = path.split('.');
    for (const depth of [1, 2, 3]) {
      const owner = keys.slice(0, -depth).join('.');
      const { value } = tokens.get(owner) ?? reserve.get(owner)?.token ?? {};
      const mayHaveMembers = typeof value === 'string' ? /^\{.*\}$/.test(value) : typeof value === 'object';
      const token = mayHaveMembers && (tokens.get(owner) ?? fromReserve(owner, from));
      if (token) return { token, inside: keys.slice(-depth).filter((key) => !/^\$?value$/.test(key)) };
    }
    return undefined;
  }

  function alias(written: string, from: RawToken): Target {
    const direct = from.pathMode ? undefined : tokens.get(written);
    if (direct) return { token: direct, inside: [] };
    if (written.length > limits.path)
      throw new BadValue(`The alias ${quote(written)} is longer than any path.`, 'Correct the name.');
    const candidates = spellings(written, from);
    const exact = candidates.map((path) => tokens.get(path)).find(Boolean);
    if (exact) return { token: exact, inside: [] };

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
      return { token: match, inside: [] };
    }
    if (similar.length > 1)
      throw new BadValue(`The alias ${shown} could mean ${list(similar)}.`, 'Spell it exactly.');
    const spare = fromReserve(candidates.find((path) => reserve.has(path)) ?? written, from);
    const target = spare ? { token: spare, inside: [] } : member(written, from);
    if (target) return target;
    if (from.syntax) {
      const remedy = 'Correct the name, or name the stylesheet that sets it too.';
      throw new BadValue(`It uses ${quote(written)}, which has no value in these files.`, remedy);
    }
    const remedy = names.suggest(written) ?? 'Correct the name, or pass the file or set that defines it.';
    throw new BadValue(`The alias ${shown} points at no token.`, remedy);
  }

  return {
    alias,
    has: (path) => tokens.has(path) || reserve.has(path),
    path: (path) => tokens.get(path),
    id: (id) => byId.get(id)?.at(-1),
  };
}
