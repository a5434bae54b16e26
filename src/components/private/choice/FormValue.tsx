'use client';

import { useLayoutEffect, useRef, type ReactElement } from 'react';
import { HiddenInput, type HiddenInputProps } from '../field/HiddenInput.tsx';
import { useFormReset } from '../field/use-form-reset.ts';

/** Ties a control to its form. It adds an input only when the form has a use for one. */
export function FormValue({ readOnly, required, ...props }: HiddenInputProps): ReactElement | null {
  const input = useRef<HTMLInputElement>(null);
  const { checked } = props;

  useFormReset(props.control, () => {
    if (!input.current) props.onReset?.();
  });

  // React leaves this as it was at mount, so a reset would part the input from a control that stays as it is.
  useLayoutEffect(() => {
    if (input.current && checked !== undefined) input.current.defaultChecked = checked;
  });

  if (!props.name && !props.form && !required) return null;
  // Nobody could satisfy a read-only control.
  return <HiddenInput {...props} ref={input} required={required && !readOnly} />;
}
