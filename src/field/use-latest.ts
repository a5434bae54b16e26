'use client';

import { useInsertionEffect, useRef } from 'react';

/** A value as of the last commit, for code that reads it without being told of each change. */
export interface Latest<Value> {
  readonly current: Value;
}

/** An insertion effect, because React resets a form after its action before the layout effects of that commit. */
export function useLatest<Value>(value: Value): Latest<Value> {
  const latest = useRef(value);
  useInsertionEffect(() => {
    latest.current = value;
  });
  return latest;
}
