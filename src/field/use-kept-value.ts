'use client';

import { useLayoutEffect, useRef, type Ref, type RefCallback } from 'react';
import { useComposedRefs } from '../primitives/internal.ts';
import { useFormReset } from './use-form-reset.ts';
import { reportValue } from './value-set.ts';

/**
 * A ref for a native control, which keeps it as it is through a form reset while the app controls it.
 * React does this for text, but lets a radio, a checkbox, a select or a focused number input fall back
 * to an old value, which the next submit then sends. It also tells a Form of each new value.
 */
export function useKeptValue(props: {
  ref?: Ref<HTMLInputElement>;
  value?: unknown;
  checked?: boolean;
}): RefCallback<HTMLInputElement> {
  const control = useRef<HTMLInputElement & Partial<Pick<HTMLSelectElement, 'options'>>>(null);
  const { value, checked } = props;

  useFormReset(control, () => {
    const node = control.current;
    if (node && checked != null) node.defaultChecked = node.checked;
    if (!node || value == null) return;
    if (node.type === 'number') node.defaultValue = node.value;
    for (const option of node.options ?? []) option.defaultSelected = option.selected;
  });
  useLayoutEffect(() => reportValue(control.current), [value, checked]);

  return useComposedRefs<HTMLInputElement>(props.ref, control);
}
