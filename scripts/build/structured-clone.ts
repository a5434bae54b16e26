function copy(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(copy);
  if (value instanceof Map) return new Map([...value].map(([key, each]) => [key, copy(each)]));
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, copy(each)]));
}

const { structuredClone: native } = globalThis as Partial<typeof globalThis>;

/**
 * Takes the place of the global in Node's bundle. Under Jest the global is missing, or returns a Map that
 * fails `instanceof Map`, and Style Dictionary then finds no tokens.
 */
export const clone: (value: unknown) => unknown = native?.(new Map()) instanceof Map ? native : copy;
