import { TokenError } from './problems.ts';

/** Far above real use. Past any of them the input is refused, so a hostile file cannot take unbounded time. */
export const limits = {
  fileBytes: 20 * 1024 * 1024,
  /** Characters in a Less file without its comments. Its parser takes quadratic time. */
  less: 500_000,
  files: 5_000,
  nesting: 64,
  /** Characters in a token's dotted path. */
  path: 1_000,
  tokens: 500_000,
  /** Tokens and groups that `$extends` may copy. */
  inherited: 200_000,
  /** Characters that aliases may bring into one token. */
  aliasedPerToken: 1_000_000,
  /** Characters that aliases may bring into all tokens together. */
  aliasedInAll: 20_000_000,
  /** Characters in one colour or one piece of maths. */
  expression: 1_000,
} as const;

export function checkTokenCount(count: number, file: string | undefined): void {
  if (count <= limits.tokens) return;
  const message = `There are more than the limit of ${limits.tokens} tokens.`;
  throw new TokenError({ file, message, remedy: 'Pass only the files that the theme needs.' });
}

/** The dotted path of a token. */
export function pathOf(keys: readonly string[], file: string): string {
  const path = keys.join('.');
  if (path.length <= limits.path) return path;
  const message = `The path is longer than the limit of ${limits.path} characters.`;
  throw new TokenError({ file, token: path, message, remedy: 'Shorten its names.' });
}
