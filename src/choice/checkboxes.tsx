'use client';

import { useRef, useState, type ReactElement } from 'react';
import { composeEventHandlers } from '../primitives/internal.ts';
import { warn } from '../warn.ts';
import { ThickCheckIcon } from '../looks/icons/Icons.tsx';
import { useField } from '../field/use-field.ts';
import { ignoreEnter } from './attributes.ts';
import { FormValue } from './FormValue.tsx';
import { Group } from './Group.tsx';
import { isChosen } from './keys.ts';
import type { ArrangedGroupProps, ChoiceItemProps, ChoiceLookProps, ManyValuesProps } from './props.ts';
import { useItem } from './use-item.ts';
import { useValue } from '../field/use-value.ts';

interface CheckboxesProps extends ArrangedGroupProps, ManyValuesProps {
  look?: ChoiceLookProps;
}

function asList(value: string[] | string | null): string[] {
  if (Array.isArray(value)) return value;
  if (value && process.env.NODE_ENV !== 'production') {
    warn(`The value of a checkbox group is a list, so "${value}" is read as one item. Pass ["${value}"].`);
  }
  return value ? [value] : [];
}

/** The behaviour of a group in which any number of items are checked. */
export function Checkboxes({
  value,
  defaultValue,
  onValueChange,
  look,
  ...props
}: CheckboxesProps): ReactElement {
  const root = useRef<HTMLElement>(null);
  const { controlProps, name, invalid } = useField(props, { group: true });
  const [values, setValues, reset, isEdit] = useValue<string[]>({
    value,
    defaultValue,
    empty: [],
    onChange: onValueChange,
    caller: 'A checkbox group',
  });

  const list = asList(values);
  // Values whose items are all disabled or absent submit nothing, so they do not satisfy `required`.
  const [stray, setStray] = useState(false);

  function choose(item: string): void {
    setValues((previous) => {
      const before = asList(previous);
      return before.includes(item) ? before.filter((other) => other !== item) : [...before, item];
    });
  }

  return (
    <Group
      role="group"
      {...props}
      {...controlProps}
      root={root}
      state={{ values: list, hasChoice: list.length > 0 && !stray, name, invalid, choose, isEdit, look }}
      onItems={(items) => setStray(Boolean(props.required) && list.length > 0 && !items.some(isChosen))}
      input={<FormValue control={root} form={props.form} value="" onReset={reset} />}
    />
  );
}

/** One checkbox of a group. It submits its own value, as a native one would. */
export function CheckboxItem({ required, ...props }: ChoiceItemProps & { required?: boolean }): ReactElement {
  const { group, checked, button, buttonProps } = useItem(props);
  // A required group wants any one item, so each is required until there is one.
  const needed = required || (group.required && !group.hasChoice);
  return (
    <>
      <button
        role="checkbox"
        aria-required={needed || undefined}
        aria-readonly={group.readOnly || undefined}
        aria-invalid={group.invalid || undefined}
        {...buttonProps}
        onKeyDown={composeEventHandlers(props.onKeyDown, ignoreEnter)}
      >
        {checked && <ThickCheckIcon />}
      </button>
      <FormValue
        type="checkbox"
        control={button}
        name={group.name}
        form={group.form}
        // As a list, so that a schema gets one however few items are checked.
        value={[String(props.value)]}
        checked={checked}
        disabled={buttonProps.disabled}
        required={needed}
        isEdit={group.isEdit}
        readOnly={group.readOnly}
      />
    </>
  );
}
