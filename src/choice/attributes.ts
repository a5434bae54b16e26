import type { ComponentProps, KeyboardEvent } from 'react';
import type { CheckedState } from './props.ts';

export type DataAttributes = Record<`data-${string}`, string | undefined>;

/** The value of a data attribute that is either there or not. */
export const flag = (on: boolean | undefined): '' | undefined => (on ? '' : undefined);

/** The attributes of a button that stands for a checkbox, radio or switch. `data-state` is for apps' own CSS. */
export function stateAttributes(
  checked: CheckedState,
  disabled: boolean | undefined,
  readOnly: boolean | undefined,
): ComponentProps<'button'> & DataAttributes {
  const mixed = checked === 'indeterminate';
  return {
    type: 'button',
    disabled,
    'aria-checked': mixed ? 'mixed' : Boolean(checked),
    'data-state': mixed ? checked : checked ? 'checked' : 'unchecked',
    'data-disabled': flag(disabled),
    'data-readonly': flag(readOnly),
  };
}

/** Enter clicks a button, but does not check a checkbox or a radio. */
export function ignoreEnter(event: KeyboardEvent): void {
  if (event.key === 'Enter') event.preventDefault();
}
