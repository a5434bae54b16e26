'use client';

import { useRef, type ReactElement } from 'react';
import { HiddenInput, type HiddenInputProps } from '../field/HiddenInput.tsx';
import { useFormReset } from '../field/use-form-reset.ts';

/** Ties a control to its form. It adds an input only when the form has a use for one. */
export function FormValue({ readOnly, required, ...props }: HiddenInputProps): ReactElement | null {
  const input = useRef<HTMLInputElement>(null);

  useFormReset(props.control, () => {
    if (!input.current) props.onReset?.();
  });

  if (!props.name && !props.form && !required) return null;
  // Nobody could satisfy a read-only control.
  return <HiddenInput {...props} ref={input} required={required && !readOnly} />;
}
