import { fold } from '../data.ts';
import { BadValue, list, quote, TokenError } from '../problems.ts';
import { indexNames } from '../resolve/names.ts';
import type { Token } from '../resolve/resolve.ts';
import type { TokenSet } from '../tokens.ts';

/** One line of the report: a setting, where its value came from, and the value. */
export interface Pick {
  setting: string;
  source: string;
  value: string;
}

export type Found = { path: string; token: Token } | { path: string; members: Map<string, string> };

/** A token that the theme uses. A fault in it fails the build. */
function requireToken(set: TokenSet, path: string): Token {
  const token = set.tokens.get(path);
  if (token) return token;
  throw new TokenError(
    set.broken.get(path) ?? { token: path, message: 'There is no such token.', remedy: 'Define it.' },
  );
}

/** The paths of the tokens directly in a group, good or bad, by their own name. */
export function membersOf(set: TokenSet, group: string): Map<string, string> {
  const members = new Map<string, string>();
  for (const path of [...set.tokens.keys(), ...set.broken.keys()]) {
    const name = path.startsWith(`${group}.`) ? path.slice(group.length + 1) : '';
    if (/^([^.]+|\d+\.\d+)$/.test(name)) members.set(name, path);
  }
  return members;
}

function bare(reference: string): string {
  return reference
    .trim()
    .replace(/^\{(.*)\}$/, '$1')
    .replace(/\.\$root$/, '');
}

/** The token or group that a setting names, forgiving case and spaces where that leaves one match. */
export function find(set: TokenSet, reference: string): Found | undefined {
  const name = bare(reference);
  const paths = [...set.tokens.keys(), ...set.broken.keys()];
  const depth = name.split(/[./]/).length;
  const wanted = fold(name.replaceAll('/', '.'));
  const similar = paths.some((path) => path === name || path.startsWith(`${name}.`))
    ? [name]
    : [...new Set(paths.map((path) => path.split('.', depth).join('.')))].filter(
        (path) => fold(path) === wanted,
      );
  const [path] = similar;
  if (path === undefined) return undefined;
  if (similar.length > 1)
    throw new TokenError({
      message: `${quote(name)} could mean ${list(similar)}.`,
      remedy: 'Spell it exactly.',
    });
  return set.tokens.has(path) || set.broken.has(path)
    ? { path, token: requireToken(set, path) }
    : { path, members: membersOf(set, path) };
}

export function notFound(
  set: TokenSet,
  setting: string,
  reference: string,
  kind: string,
  example: string,
): TokenError {
  const suggestion = indexNames(() => set.tokens.keys()).suggest(bare(reference));
  const listing = set.tokens.size > 0 ? 'a path that dozen tokens lists' : 'token files and a path in them';
  return new TokenError({
    message: `${setting}: ${quote(reference)} is neither ${kind} nor a token.`,
    remedy: suggestion ?? `Give ${kind} such as ${example}, or ${listing}.`,
  });
}

/** Converts a token's value for a setting, and blames the token if it does not fit. */
export function convert<Value>(
  set: TokenSet,
  path: string,
  setting: string,
  read: (token: Token) => Value,
): Value {
  const token = requireToken(set, path);
  try {
    return read(token);
  } catch (error) {
    if (!(error instanceof BadValue)) throw error;
    throw new TokenError({
      file: token.file,
      token: path,
      message: `It is used for ${setting}, but ${error.message}`,
      remedy: error.remedy,
    });
  }
}
