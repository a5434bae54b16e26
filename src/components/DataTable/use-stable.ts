import { isValidElement, useState } from 'react';

const isData = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || ((value as object | undefined)?.constructor === Object && !isValidElement(value));

function same(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isData(a) || !isData(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => key in b && same(a[key], b[key]));
}

/** Keeps a value's identity while its content is the same, so that props written inline cost no sorting or rendering. */
export function useStable<Value>(value: Value): Value {
  const [kept, keep] = useState(value);
  if (same(kept, value)) return kept;
  keep(value);
  return value;
}
