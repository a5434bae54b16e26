'use client';

import type { ReactElement, ReactNode } from 'react';
import type { MarginProps } from '../../props/margin.ts';
import { ThickCheckIcon, ThickDividerHorizontalIcon } from '../../looks/icons/Icons.tsx';
import { Checkable, type CheckableProps } from '../../choice/Checkable.tsx';
import type { CheckedState, ChoiceLookProps } from '../../choice/props.ts';
import { resolveCheckbox } from './look.ts';

export interface CheckboxProps extends CheckableProps, ChoiceLookProps<'Checkbox'>, MarginProps {
  /** Whether it is checked, or partly so, when you control it. */
  checked?: CheckedState;
  /**
   * Its state at first, and after a form reset.
   * @default false
   */
  defaultChecked?: CheckedState;
  /** Called with the new state. */
  onCheckedChange?(this: void, checked: CheckedState): void;
}

function mark(checked: CheckedState): ReactNode {
  if (checked === 'indeterminate') return <ThickDividerHorizontalIcon />;
  return checked ? <ThickCheckIcon /> : null;
}

/** A box to check or clear. Inside a Text it lines up with the first line. */
export function Checkbox(props: CheckboxProps): ReactElement {
  return <Checkable {...resolveCheckbox(props)} kind="Checkbox" mark={mark} />;
}
