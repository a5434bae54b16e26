import { Popover, PopoverContent, PopoverPortal, PopoverTrigger } from 'radix-ui/popover';
import type { ReactElement } from 'react';
import { IconButton } from '../IconButton/IconButton.tsx';
import { motion, panel, popper } from '../../looks/panel/panel.css.ts';
import { ThemeScope } from '../../overlay/ThemeScope.tsx';
import { icon } from './icons.tsx';
import { help } from './ThemePanel.css.ts';

/** A button that explains a setting in a popover. */
export function Help({ label, children }: { label: string; children: string }): ReactElement {
  return (
    <Popover>
      <PopoverTrigger asChild>
        <IconButton type="button" size="1" variant="ghost" color="gray" radius="full" aria-label={label}>
          {icon('help')}
        </IconButton>
      </PopoverTrigger>
      <PopoverPortal>
        <ThemeScope>
          <PopoverContent
            className={`${panel} ${motion} ${popper} ${help}`}
            aria-label={label}
            side="top"
            sideOffset={6}
            collisionPadding={10}
          >
            {children}
          </PopoverContent>
        </ThemeScope>
      </PopoverPortal>
    </Popover>
  );
}
