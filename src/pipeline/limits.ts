/** Far above real use. Past any of them the input is refused, so a hostile file cannot take unbounded time. */
export const limits = {
  fileBytes: 20 * 1024 * 1024,
  files: 5_000,
  nesting: 64,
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
