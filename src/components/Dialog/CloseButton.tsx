'use client';

import type { ReactElement } from 'react';
import { CrossIcon } from '../../looks/icons/Icons.tsx';
import { IconButton } from '../IconButton/IconButton.tsx';
import { Close } from './Dialog.tsx';

/** The cross of the dialogs that our own components open. */
export function CloseButton({ label, className }: { label: string; className: string }): ReactElement {
  return (
    <Close>
      <IconButton className={className} size="2" variant="ghost" color="gray" aria-label={label}>
        <CrossIcon width="16" height="16" viewBox="-1 -1 11 11" strokeWidth="0.9" />
      </IconButton>
    </Close>
  );
}
