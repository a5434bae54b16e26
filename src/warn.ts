const MOST_REMEMBERED = 500;

/** The warnings already given, so that a list of a thousand rows reports a mistake once. */
export const warned: Set<string> = new Set();

/** Call behind `process.env.NODE_ENV !== 'production'`, so that bundlers drop the message too. */
export function warn(message: string): void {
  if (warned.has(message)) return;
  if (warned.size >= MOST_REMEMBERED) warned.clear();
  warned.add(message);
  console.warn(`Dozen: ${message}`);
}

export function warnUnknown(prop: string, value: unknown, valid: readonly string[]): void {
  const shown = typeof value === 'string' ? `"${value}"` : `this ${typeof value}`;
  warn(`${shown} is not a valid ${prop}, so the default is used. Use one of: ${valid.join(', ')}.`);
}
