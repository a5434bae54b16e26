'use client';

import { createContext, type ComponentProps, type Context } from 'react';
import type { FrameProps } from '../../field/frame.ts';
import type { CodeFormat } from './code.ts';

export interface CodeContextValue {
  /** Each input's character, up to the last one that is filled. A gap is an empty string. */
  characters: string[];
  /** The inputs in page order, which are known only once they have mounted. */
  boxes: HTMLInputElement[];
  /** How many inputs there are, or are expected on the server. */
  length: number;
  addBox: (box: HTMLInputElement) => () => void;
  /** The input that Tab reaches. */
  current: number;
  setFocused: (index: number | undefined) => void;
  /** Sets the code, and moves the focus to an input, or as near to it as the code reaches. */
  write: (characters: string[], focus: number) => void;
  submit: () => void;
  format: CodeFormat;
  name: string | undefined;
  placeholder: string | undefined;
  autoComplete: string;
  vertical: boolean;
  describedBy: string | undefined;
  getInputLabel: (position: number, length: number) => string;
  /** The same for every input. */
  shared: Pick<FrameProps, 'size' | 'variant'> &
    Pick<ComponentProps<'input'>, 'type' | 'form' | 'disabled' | 'readOnly' | 'required' | 'aria-invalid'>;
}

export const CodeContext: Context<CodeContextValue | null> = createContext<CodeContextValue | null>(null);

/** Focuses an input with its character selected, so that typing replaces it. */
export function focusBox(box: HTMLInputElement | undefined): void {
  box?.focus();
  box?.select();
}
