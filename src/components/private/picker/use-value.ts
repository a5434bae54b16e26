'use client';

import { useControllableState } from 'radix-ui/internal';
import { useState, type RefObject } from 'react';
import { useFormReset } from '../field/use-form-reset.ts';

interface Options<Value> {
  /** The component's name, for warnings. */
  caller: string;
  /** An element of the form whose reset restores the default. */
  control: RefObject<Element | null>;
  value: Value | null | undefined;
  defaultValue: Value | null | undefined;
  onValueChange: ((value: Value) => void) | undefined;
  /** What stands for no choice, and for `null`. */
  empty: Value;
}

/** A value that is controlled or not. A reset restores the latest `defaultValue`, or else the first value. */
export function useValue<Value>(options: Options<Value>): [Value, (value: Value) => void] {
  const { caller, control, defaultValue, empty } = options;
  const [value, setValue] = useControllableState({
    prop: options.value === null ? empty : options.value,
    defaultProp: defaultValue ?? empty,
    onChange: options.onValueChange,
    caller,
  });
  const [first] = useState(options.value ?? empty);
  useFormReset(control, () => setValue(defaultValue ?? first));
  return [value, setValue];
}
