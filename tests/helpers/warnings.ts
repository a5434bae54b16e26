/** What the running test has logged with `console.warn` or `console.error`. Any left over fail it. */
export const warnings: string[] = [];

/** Returns the warnings so far and marks them as expected. */
export function takeWarnings(): string[] {
  return warnings.splice(0);
}
