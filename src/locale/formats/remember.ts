/** Keeps what `make` gives for each set of plain arguments, because Intl's objects are slow to build. */
export function remember<Arguments extends unknown[], Result>(
  make: (...parts: Arguments) => Result,
): (...parts: Arguments) => Result {
  const made = new Map<string, Result>();
  return (...parts) => {
    const key = JSON.stringify(parts);
    // A server may take its locales from requests, so they have no limit of their own.
    if (made.size > 200) made.clear();
    if (!made.has(key)) made.set(key, make(...parts));
    return made.get(key) as Result;
  };
}
