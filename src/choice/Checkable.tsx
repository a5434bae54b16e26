'use client';

import { useRef, type ReactElement, type ReactNode } from 'react';
import { composeEventHandlers, useComposedRefs } from '../primitives/internal.ts';
import type { NativeProps } from '../props/polymorphic.ts';
import { useField } from '../field/use-field.ts';
import { ignoreEnter, stateAttributes } from './attributes.ts';
import { FormValue } from './FormValue.tsx';
import type { CheckedState, FormControlProps } from './props.ts';
import { useValue } from '../field/use-value.ts';

export interface CheckableProps
  extends
    NativeProps<'button', keyof FormControlProps | 'children' | 'defaultChecked' | 'defaultValue'>,
    FormControlProps {
  /**
   * What is submitted while it is checked.
   * @default 'on'
   */
  value?: string | number | readonly string[];
}

interface Props extends CheckableProps {
  kind: 'Checkbox' | 'Switch';
  mark?: (checked: CheckedState) => ReactNode;
  checked?: CheckedState;
  defaultChecked?: CheckedState;
  onCheckedChange?(this: void, checked: CheckedState): void;
}

/** The behaviour of a Checkbox or a Switch. */
export function Checkable({
  kind,
  mark,
  checked: checkedProp,
  defaultChecked,
  onCheckedChange,
  name,
  value: ownValue,
  required,
  readOnly,
  ref,
  ...props
}: Props): ReactElement {
  const button = useRef<HTMLButtonElement>(null);
  const value = ownValue ?? 'on';
  const field = useField({ ...props, name }, { sharesName: ownValue !== undefined });
  const [checked, setChecked, reset, isEdit] = useValue<CheckedState>({
    value: checkedProp,
    defaultValue: defaultChecked,
    empty: false,
    onChange: onCheckedChange,
    caller: kind,
  });
  const isOn = (state: CheckedState): boolean => Boolean(state) && state !== 'indeterminate';

  return (
    <>
      <button
        role={kind.toLowerCase()}
        // Safari focuses a button that is clicked only if it has this attribute.
        tabIndex={0}
        aria-required={required || undefined}
        aria-readonly={readOnly || undefined}
        {...props}
        {...field.controlProps}
        {...stateAttributes(checked, props.disabled, readOnly)}
        ref={useComposedRefs(button, ref)}
        value={value}
        onKeyDown={composeEventHandlers(props.onKeyDown, kind === 'Checkbox' ? ignoreEnter : undefined)}
        onClick={composeEventHandlers(props.onClick, () => {
          if (!readOnly) setChecked((was) => !isOn(was));
        })}
      >
        {mark?.(checked)}
      </button>
      <FormValue
        type="checkbox"
        control={button}
        name={field.name}
        form={props.form}
        value={String(value)}
        checked={isOn(checked)}
        disabled={props.disabled}
        required={required}
        readOnly={readOnly}
        onReset={reset}
        isEdit={isEdit}
      />
    </>
  );
}
