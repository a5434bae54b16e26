import { grayColors, radiusValues } from '../../theme/generated/settings.ts';
import { fold } from '../data.ts';
import { BadValue, list, quote, TokenError } from '../problems.ts';
import { isStylesheet } from '../read/files.ts';
import { isColor } from '../resolve/color.ts';
import { indexNames } from '../resolve/names.ts';
import type { Token } from '../resolve/resolve.ts';
import type { TokenSet } from '../tokens.ts';
import { groupsOf, type Members } from './groups.ts';

/** One line of the report: a setting, where its value came from, and the value. */
export interface Pick {
  setting: string;
  source: string;
  value: string;
}

export type Found = { path: string; token: Token } | { path: string; members: Members };

/** A token that the theme uses. A fault in it fails the build. */
function requireToken(set: TokenSet, path: string): Token {
  const token = set.tokens.get(path);
  if (token) return token;
  throw new TokenError(
    set.broken.get(path) ?? { token: path, message: 'There is no such token.', remedy: 'Define it.' },
  );
}

/** The paths of the tokens directly in a group, good or bad, by their own name. */
export function membersOf(set: TokenSet, group: string): Members {
  const { nested, flat } = groupsOf(set);
  return nested.get(group) ?? flat.get(group) ?? new Map<string, string>();
}

function bare(reference: string): string {
  return reference
    .trim()
    .replace(/^\{(.*)\}$/, '$1')
    .replace(/\.\$root$/, '');
}

const builtInNames = new Set<string>([...grayColors, ...radiusValues]);

/** Whether `blue` may mean `blue-*`. Beside token files it has always meant the CSS colour or our own name. */
function meansFlatGroup(set: TokenSet, name: string): boolean {
  const [first = '', second] = groupsOf(set).flat.get(`${name}-*`)?.values() ?? [];
  const file = set.tokens.get(first)?.file ?? '';
  return second !== undefined && (isStylesheet(file) || !(isColor(name) || builtInNames.has(fold(name))));
}

function pathsNamed(set: TokenSet, name: string): string[] {
  if (set.tokens.has(name) || set.broken.has(name)) return [name];
  const { nested, flat, similar } = groupsOf(set);
  if (nested.has(name) || flat.has(name)) return [name];
  const close = [...new Set([...similar(name.replaceAll('/', '.')), ...similar(name)])];
  if (close.length > 0) return close;
  // A stylesheet's variable may be named as it is written there.
  const variable = /^(?:--|[$@])([^$@]+)$|^var\(--([^)]+)\)$/.exec(name)?.slice(1).join('');
  if (variable && !variable.startsWith('--')) return pathsNamed(set, variable);
  return meansFlatGroup(set, name) ? [`${name}-*`] : [];
}

/** The token or group that a setting names, forgiving case and spaces where that leaves one match. */
export function find(set: TokenSet, reference: string): Found | undefined {
  const name = bare(reference);
  const similar = pathsNamed(set, name);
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
