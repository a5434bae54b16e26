'use client';

import { useState, type Dispatch, type SetStateAction } from 'react';
import { useControllableState } from '../primitives/internal.ts';
import { useLatest } from './use-latest.ts';

interface Options<Value> {
  value: Value | null | undefined;
  defaultValue: Value | null | undefined;
  /** What `null` stands for, and the default when there is neither of those. */
  empty: Value;
  onChange: ((value: Value) => void) | undefined;
  /** The component's name, for warnings. */
  caller: string;
}

/** A control's value, controlled or not, with its setter and what a form reset calls. */
export function useValue<Value>({
  value,
  defaultValue,
  empty,
  onChange,
  caller,
}: Options<Value>): [value: Value, set: Dispatch<SetStateAction<Value>>, reset: () => void] {
  const [first] = useState(value ?? empty);
  const initial = defaultValue ?? first;
  const prop = value === null ? empty : value;
  const [current, set] = useControllableState({ prop, defaultProp: initial, onChange, caller });

  const latest = useLatest({ initial, current, set });

  function reset(): void {
    const now = latest.current;
    if (JSON.stringify(now.initial) !== JSON.stringify(now.current)) now.set(now.initial);
  }

  return [current, set, reset];
}
