'use client';

import type { MouseEvent, ReactElement } from 'react';
import { composeEventHandlers } from '../../primitives/internal.ts';
import type { MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { flag } from '../../choice/attributes.ts';
import type { ChoiceLookProps, FormControlProps } from '../../choice/props.ts';
import { useField } from '../../field/use-field.ts';
import { useKeptValue } from '../../field/use-kept-value.ts';
import { resolveRadio } from './look.ts';

export interface RadioProps
  extends
    NativeProps<'input', keyof FormControlProps | 'size' | 'type' | 'children' | 'defaultValue'>,
    FormControlProps,
    ChoiceLookProps<'Radio'>,
    MarginProps {
  /** What is submitted while it is chosen. */
  value: string;
  /** Called with its value when it is chosen. */
  onValueChange?(this: void, value: string): void;
}

// Browsers ignore `readonly` on a radio. Arrow keys click too, and React makes its change event from the click.
function refuse(event: MouseEvent): void {
  event.preventDefault();
  event.stopPropagation();
}

/** A native radio input, for layouts that RadioGroup does not cover. Radios with one name are a group. */
export function Radio({ onValueChange, readOnly, ...props }: RadioProps): ReactElement {
  const { controlProps, name } = useField(props, { sharesName: true });
  return (
    <input
      {...resolveRadio(props)}
      {...controlProps}
      ref={useKeptValue(props)}
      type="radio"
      name={name}
      required={props.required && !readOnly}
      data-readonly={flag(readOnly)}
      onClickCapture={readOnly ? refuse : props.onClickCapture}
      onChange={composeEventHandlers(props.onChange, (event) => onValueChange?.(event.currentTarget.value))}
    />
  );
}
