'use client';

import { createContext, use, type Context, type ReactNode, type RefObject } from 'react';
import { warn } from '../../warn.ts';
import type { PickerSize } from '../../picker/list.ts';

export interface SelectState {
  size: PickerSize | undefined;
  value: string;
  open: boolean;
  close: () => void;
  trigger: RefObject<HTMLButtonElement | null>;
  /** What the trigger shows until the items have mounted and can say for themselves. */
  serverLabel: ReactNode;
  /** Until the trigger is first used, only the chosen item renders. */
  awake: boolean;
  wake: () => void;
  /** The mounted items and their values. */
  items: Map<Element, string>;
  autofill: (text: string) => void;
  readOnly: boolean | undefined;
  /** For the input that holds the value. */
  input: { name?: string; form?: string; autoComplete?: string; required?: boolean; disabled?: boolean };
}

export const SelectContext: Context<SelectState | undefined> = /* @__PURE__ */ createContext<
  SelectState | undefined
>(undefined);

export function useSelect(part: string): SelectState | undefined {
  const select = use(SelectContext);
  if (!select && process.env.NODE_ENV !== 'production')
    warn(`Select.${part} has no Select.Root above it, so it is not rendered. Put it inside one.`);
  return select;
}
