import type { ReactElement } from 'react';
import { IconButton } from '../IconButton/IconButton.tsx';
import * as Popover from '../Popover/Popover.tsx';
import { icon } from './icons.tsx';
import { help } from './ThemePanel.css.ts';

/** A button that explains a setting in a popover. */
export function Help({ label, children }: { label: string; children: string }): ReactElement {
  return (
    <Popover.Root>
      <Popover.Trigger>
        <IconButton type="button" size="1" variant="ghost" color="gray" radius="full" aria-label={label}>
          {icon('help')}
        </IconButton>
      </Popover.Trigger>
      <Popover.Content
        className={help}
        aria-label={label}
        size="1"
        side="top"
        align="center"
        sideOffset={6}
        maxWidth="17rem"
      >
        {children}
      </Popover.Content>
    </Popover.Root>
  );
}
