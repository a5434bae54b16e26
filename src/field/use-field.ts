'use client';

import { use, useLayoutEffect, useState, type AriaAttributes } from 'react';
import { FieldContext } from './context.ts';

/** The attributes that tie a control to its field. */
export interface FieldControlProps extends Pick<
  AriaAttributes,
  'aria-label' | 'aria-labelledby' | 'aria-describedby' | 'aria-invalid'
> {
  id?: string;
  name?: string;
}

export interface UseFieldOptions {
  /** Names the control with `aria-labelledby`, for one that a `<label>` cannot name, such as a group. */
  group?: boolean;
  /** Says that several such controls are meant to submit under the field's name, as radios are. */
  sharesName?: boolean;
}

export interface FormField {
  /** For the visible control: its id and ARIA attributes, merged with those that were passed in. */
  controlProps: Omit<FieldControlProps, 'name'>;
  /** For the input that holds the value. */
  name: string | undefined;
  /** Whether the control should look invalid. */
  invalid: boolean;
  /** Reports an edit that fires no `input` or `change` event, such as one to an `<input type="hidden">`. */
  notifyChange: () => void;
}

function ignore(): void {}

/** Joins lists of ids, without repeats. */
export function joinIds(...lists: (string | undefined)[]): string | undefined {
  return [...new Set(lists.join(' ').split(' '))].filter(Boolean).join(' ') || undefined;
}

/** Joins a control to the `Form.Field` around it. The control's own props win, and outside a field they are all there is. */
export function useField(
  props: FieldControlProps = {},
  { group, sharesName }: UseFieldOptions = {},
): FormField {
  const field = use(FieldContext);
  const [first, setFirst] = useState(true);
  const { id, 'aria-label': label } = props;
  const join = field?.join;
  const takesName = props.name == null && !sharesName;
  useLayoutEffect(() => join?.({ id, takesName, setFirst }), [join, id, takesName]);

  // A form library passes `aria-invalid={false}` for its own rules, which must not hide the field's.
  const invalid = field?.invalid || props['aria-invalid'];
  const attributes = {
    id: id ?? (first ? field?.id : undefined),
    'aria-label': label,
    'aria-labelledby': props['aria-labelledby'] ?? (group && !label ? field?.labelId : undefined),
    'aria-describedby': field
      ? joinIds(props['aria-describedby'], field.describedBy)
      : props['aria-describedby'],
    'aria-invalid': invalid,
  };
  return {
    // An undefined attribute would erase a primitive's own when it is spread.
    controlProps: Object.fromEntries(Object.entries(attributes).filter(([, value]) => value !== undefined)),
    name: props.name ?? field?.name,
    invalid: Boolean(invalid) && invalid !== 'false',
    notifyChange: field?.changed ?? ignore,
  };
}
