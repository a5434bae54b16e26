'use client';

import { useCallback, useEffect, useRef, useState, type Dispatch, type SetStateAction } from 'react';
import { useControllableState } from '../primitives/internal.ts';
import { isActionReset, useActionReset } from './action-reset.ts';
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

/**
 * A control's value, controlled or not. `set` is for the user's edits, `reset` for a form reset, and
 * `isEdit` for the control's HiddenInput.
 */
export function useValue<Value>({
  value,
  defaultValue,
  empty,
  onChange,
  caller,
}: Options<Value>): [
  value: Value,
  set: Dispatch<SetStateAction<Value>>,
  reset: () => void,
  isEdit: () => boolean,
] {
  const [first] = useState(value ?? empty);
  const initial = defaultValue ?? first;
  const prop = value === null ? empty : value;
  const [current, set] = useControllableState({ prop, defaultProp: initial, onChange, caller });
  const text = JSON.stringify(current);
  const latest = useLatest({ initial, current, text, set, isControlled: value !== undefined });
  useActionReset();

  // The app may answer an edit at once with another value, or later with the one that was asked for.
  const justEdited = useRef(false);
  const asked = useRef<string[]>([]);
  useEffect(() => {
    justEdited.current = false;
    asked.current = asked.current.slice(asked.current.indexOf(text) + 1 || Infinity);
  }, [text]);

  const edit = useCallback(
    (next: SetStateAction<Value>) => {
      const now = latest.current;
      const wanted = JSON.stringify(next instanceof Function ? next(now.current) : next);
      if (wanted !== now.text) asked.current.push(wanted);
      justEdited.current = true;
      setTimeout(() => (justEdited.current = false));
      set(next);
    },
    [latest, set],
  );

  function reset(): void {
    const now = latest.current;
    // After an action React resets only what the app does not control.
    if (now.isControlled && isActionReset()) return;
    justEdited.current = false;
    asked.current = [];
    if (JSON.stringify(now.initial) !== now.text) now.set(now.initial);
  }

  const isEdit = (): boolean => justEdited.current || asked.current.includes(latest.current.text);

  return [current, edit, reset, isEdit];
}
