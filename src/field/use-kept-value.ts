'use client';

import { useLayoutEffect, useRef, type Ref, type RefCallback } from 'react';
import { useComposedRefs } from '../primitives/internal.ts';
import { useFormReset } from './use-form-reset.ts';

/**
 * A ref for a native control, which keeps it as it is through a form reset while the app controls it.
 * React does this for text, but lets a radio, a checkbox, a select or a focused number input fall back
 * to an old value, which the next submit then sends.
 */
export function useKeptValue(props: {
  ref?: Ref<HTMLInputElement>;
  value?: unknown;
  checked?: boolean;
}): RefCallback<HTMLInputElement> {
  const control = useRef<HTMLInputElement & Partial<Pick<HTMLSelectElement, 'options'>>>(null);

  function makeDefault(): void {
    const node = control.current;
    if (node && props.checked != null) node.defaultChecked = node.checked;
    if (props.value != null)
      for (const option of node?.options ?? []) option.defaultSelected = option.selected;
  }
  // At each render too, as the attributes are how a Form learns of a value that code has set.
  useLayoutEffect(makeDefault);
  useFormReset(control, () => {
    makeDefault();
    const node = control.current;
    if (node?.type === 'number' && props.value != null) node.defaultValue = node.value;
  });

  return useComposedRefs<HTMLInputElement>(props.ref, control);
}
