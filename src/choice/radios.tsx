'use client';

import { useRef, useState, type ReactElement } from 'react';
import { composeEventHandlers } from '../primitives/internal.ts';
import { useField } from '../field/use-field.ts';
import { ignoreEnter } from './attributes.ts';
import { FormValue } from './FormValue.tsx';
import { Group } from './Group.tsx';
import { isChosen } from './keys.ts';
import type { ArrangedGroupProps, ChoiceItemProps, ChoiceLookProps, OneValueProps } from './props.ts';
import { useItem } from './use-item.ts';
import { useValue } from '../field/use-value.ts';

interface RadiosProps extends ArrangedGroupProps, OneValueProps {
  look?: ChoiceLookProps;
}

/** The behaviour of a group in which one item is chosen. */
export function Radios({
  value: valueProp,
  defaultValue,
  onValueChange,
  look,
  ...props
}: RadiosProps): ReactElement {
  const root = useRef<HTMLElement>(null);
  const field = useField(props, { group: true });
  const [value, setValue, reset, isEdit] = useValue<string | null>({
    value: valueProp,
    defaultValue,
    empty: null,
    onChange: (next) => onValueChange?.(next ?? ''),
    caller: 'A radio group',
  });

  // A value whose item is disabled or absent is no choice: it is not submitted, and Tab does not look for it.
  const [stray, setStray] = useState<string | null>(null);
  const chosen = value === null || value === stray ? undefined : String(value);

  return (
    <Group
      role="radiogroup"
      aria-orientation={props.orientation}
      aria-required={props.required || undefined}
      aria-readonly={props.readOnly || undefined}
      {...props}
      {...field.controlProps}
      root={root}
      state={{
        values: value === null ? [] : [value],
        hasChoice: Boolean(chosen),
        tabStop: chosen,
        choose: setValue,
        look,
      }}
      onItems={(items) => setStray(items.some(isChosen) ? null : value)}
      onMove={(item) => item.click()}
      input={
        <FormValue
          // Browsers do not agree that a radio without a name can be required.
          type={field.name ? 'radio' : 'checkbox'}
          control={root}
          name={field.name}
          form={props.form}
          value={chosen ?? ''}
          checked={chosen !== undefined}
          disabled={props.disabled}
          required={props.required}
          readOnly={props.readOnly}
          onReset={reset}
          isEdit={isEdit}
        />
      }
    />
  );
}

/** One radio of a group, without a look. */
export function RadioItem({ required, ...props }: ChoiceItemProps & { required?: boolean }): ReactElement {
  const { group, button, buttonProps } = useItem(props);
  return (
    <>
      <button role="radio" {...buttonProps} onKeyDown={composeEventHandlers(props.onKeyDown, ignoreEnter)} />
      {required && !group.hasChoice && (
        <FormValue
          required
          type="checkbox"
          control={button}
          form={group.form}
          value=""
          checked={false}
          disabled={buttonProps.disabled}
          readOnly={group.readOnly}
        />
      )}
    </>
  );
}
