'use client';

import { useState, type RefObject } from 'react';
import { warn } from '../../warn.ts';
import { useFormReset } from '../../field/use-form-reset.ts';
import { useValue } from '../../field/use-value.ts';
import type { HiddenInputProps } from '../../field/HiddenInput.tsx';
import type { ComboboxItem, ComboboxProps } from './types.ts';

export interface Selection {
  values: readonly string[];
  /** Whether the user made the last change, and not the app. */
  isEdit: HiddenInputProps['isEdit'];
  labelOf: (value: string) => string;
  /** Makes an item the value or, under `multiple`, adds it. */
  add: (item: ComboboxItem) => void;
  remove: (value: string) => void;
  clear: () => void;
}

const NONE: string[] = [];

function asValue(value: unknown): string {
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  if (process.env.NODE_ENV !== 'production')
    warn("A value of a Combobox is not text, so it is no choice. Pass an item's `value`, and not the item.");
  return '';
}

/** The chosen values as a list, whether or not there can be several. */
export function useSelection(
  {
    multiple,
    value,
    defaultValue,
    onValueChange,
  }: Pick<ComboboxProps<ComboboxItem, boolean>, 'multiple' | 'value' | 'defaultValue' | 'onValueChange'>,
  index: Map<string, ComboboxItem>,
  control: RefObject<HTMLInputElement | null>,
): Selection {
  const [current, setCurrent, reset, isEdit] = useValue<string | readonly string[]>({
    caller: 'Combobox',
    value,
    defaultValue,
    onChange: onValueChange as (value: string | readonly string[]) => void,
    empty: multiple ? NONE : '',
  });
  useFormReset(control, reset);
  const values = [...new Set([current].flat().map(asValue))]
    .filter(Boolean)
    .slice(0, multiple ? undefined : 1);

  // A chosen item keeps its label after a new search has taken it out of `items`.
  const [labels, setLabels] = useState<ReadonlyMap<string, string>>(() => new Map());
  function remember(items: ComboboxItem[]): void {
    const unknown = items.filter((item) => labels.get(item.value) !== item.label);
    if (unknown.length > 0)
      setLabels(new Map([...labels, ...unknown.map((item) => [item.value, item.label] as const)]));
  }
  remember(values.flatMap((each) => index.get(each) ?? []));

  function change(next: string[]): void {
    if (!control.current?.matches(':disabled,[readonly]')) setCurrent(multiple ? next : (next[0] ?? ''));
  }

  return {
    values,
    isEdit,
    labelOf: (each) => labels.get(each) ?? each,
    add(item) {
      remember([item]);
      if (!values.includes(item.value)) change(multiple ? [...values, item.value] : [item.value]);
    },
    remove: (removed) => change(values.filter((each) => each !== removed)),
    clear: () => change([]),
  };
}
