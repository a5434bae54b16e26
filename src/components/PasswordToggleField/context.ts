'use client';

import { createContext, type Context } from 'react';
import { warn } from '../../warn.ts';

/** What the Toggle knows of the Input. */
export interface Control {
  element: HTMLInputElement | null;
  id: string;
  disabled: boolean;
}

interface PasswordState {
  visible: boolean;
  setVisible: (visible: boolean) => void;
  control?: Control;
  setControl: (control: Control) => void;
}

function outsideRoot(): void {
  if (process.env.NODE_ENV !== 'production')
    warn('A PasswordToggleField part is outside its Root, so the password stays hidden. Put it inside one.');
}

export const PasswordContext: Context<PasswordState> = createContext<PasswordState>({
  visible: false,
  setVisible: outsideRoot,
  setControl: outsideRoot,
});
