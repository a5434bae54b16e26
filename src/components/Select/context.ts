'use client';

import { createContext, use, type Context, type ReactNode } from 'react';
import type { HiddenInputProps } from '../../field/HiddenInput.tsx';
import type { MenuState } from '../../menu/state.ts';
import type { PickerSize } from '../../picker/list.ts';
import type { Direction } from '../../theme/types.ts';
import { warn } from '../../warn.ts';

export interface SelectState {
  size: PickerSize | undefined;
  dir: Direction;
  value: string;
  choose: (value: string) => void;
  /** Whether the user made the last change of value, and not the app. */
  isEdit: HiddenInputProps['isEdit'];
  /** A Select opens and closes as a menu does. */
  menu: MenuState;
  /** The part of the trigger into which the chosen item renders its content. */
  valueNode: HTMLElement | null;
  setValueNode: (node: HTMLElement | null) => void;
  /** Whether the chosen item is to do so. It is not if the trigger has children. */
  showsItem: boolean;
  setShowsItem: (showsItem: boolean) => void;
  /** What the trigger shows until the items have mounted. */
  serverLabel: ReactNode;
  /** Until the trigger is first used, only the chosen item renders. */
  awake: boolean;
  wake: () => void;
  /** The enabled items that are mounted, and their values. */
  items: Map<Element, string>;
  /** Holds the items while the list is closed. */
  offPage: () => DocumentFragment;
  autofill: (text: string) => void;
  readOnly: boolean | undefined;
  /** For the input that holds the value. */
  input: { name?: string; form?: string; autoComplete?: string; required?: boolean; disabled?: boolean };
}

export const SelectContext: Context<SelectState | undefined> = /* @__PURE__ */ createContext<
  SelectState | undefined
>(undefined);

export const InListContext: Context<boolean> = /* @__PURE__ */ createContext(false);

export function useSelect(part: string): SelectState | undefined {
  const select = use(SelectContext);
  if (!select && process.env.NODE_ENV !== 'production')
    warn(`Select.${part} has no Select.Root above it, so it is not rendered. Put it inside one.`);
  return select;
}
