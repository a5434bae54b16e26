import { useState, type ReactElement, type ReactNode } from 'react';
import { expect } from 'vitest';
import * as AlertDialog from '../../src/components/AlertDialog/AlertDialog.tsx';
import { Button } from '../../src/components/Button/Button.tsx';
import * as Dialog from '../../src/components/Dialog/Dialog.tsx';
import * as DropdownMenu from '../../src/components/DropdownMenu/DropdownMenu.tsx';
import * as HoverCard from '../../src/components/HoverCard/HoverCard.tsx';
import * as Popover from '../../src/components/Popover/Popover.tsx';
import * as Select from '../../src/components/Select/Select.tsx';
import { Tooltip } from '../../src/components/Tooltip/Tooltip.tsx';
import { settled } from './menus.tsx';

// What the tests of the overlays share.

export {
  boxOf,
  click,
  expectOnScreen,
  focused,
  middle,
  mouse,
  scrollByTouch,
  settled,
  tap,
  text,
} from './menus.tsx';

export const find = (selector: string): HTMLElement | null => document.querySelector<HTMLElement>(selector);
export const gone = (selector: string): Promise<void> => expect.poll(() => find(selector)).toBeNull();

/** Waits for an element to be there and to have stopped moving. */
export async function shown(selector: string): Promise<HTMLElement> {
  await expect.poll(() => find(selector)).not.toBeNull();
  await settled();
  return find(selector) as HTMLElement;
}

/** For showing that something does not happen. */
export const pause = (time: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, time));

export interface Options {
  root?: object;
  /** The panel has the class `panel` unless this gives another. */
  content?: object;
  /** The text of the trigger, or null for none. */
  label?: string | null;
  children?: ReactNode;
}

export interface Kind {
  name: string;
  ui: (options?: Options) => ReactElement;
}

type Parts = Pick<typeof Popover, 'Root' | 'Trigger'> & { Content: (props: object) => ReactNode };

function kind(name: string, parts: unknown, usualRoot?: object, usualContent?: object): Kind {
  const { Root, Trigger, Content } = parts as Parts;
  const named = { 'aria-label': name, 'aria-description': 'Details', className: 'panel', ...usualContent };
  return {
    name,
    ui: ({ root, content, label = 'Open', children = 'Inside' } = {}) => (
      <Root {...usualRoot} {...root}>
        {label && (
          <Trigger>
            <Button>{label}</Button>
          </Trigger>
        )}
        <Content {...named} {...content} {...{ children }} />
      </Root>
    ),
  };
}

export const DIALOG: Kind = kind('Dialog', Dialog);
export const SHEET: Kind = kind('sheet', Dialog, {}, { side: 'end' });
export const ALERT: Kind = kind('AlertDialog', AlertDialog);
export const POPOVER: Kind = kind('Popover', Popover);
export const MODAL_POPOVER: Kind = kind('modal Popover', Popover, { modal: true });
export const HOVER_CARD: Kind = kind('HoverCard', HoverCard, { openDelay: 0 });
export const TOOLTIP: Kind = {
  name: 'Tooltip',
  ui: ({ root, content, label = 'Open', children = 'Inside' } = {}) => (
    <Tooltip delayDuration={0} className="panel" content={children} {...root} {...content}>
      <Button>{label}</Button>
    </Tooltip>
  ),
};

/** An overlay without a trigger of its own, and a plain button that opens it. */
export function Controlled({ kind: { ui }, children }: { kind: Kind; children?: ReactNode }): ReactElement {
  const [open, onOpenChange] = useState(false);
  return (
    <>
      <Button onClick={() => onOpenChange(true)}>Plain</Button>
      {ui({ root: { open, onOpenChange }, label: null, children })}
    </>
  );
}

/** The rows of a menu and a Select in the shape of the other kinds. */
const ROWS = ['One', 'Two', 'Three'];

export const MENU: Kind = {
  name: 'DropdownMenu',
  ui: ({ root, content, label = 'Open' } = {}) => (
    <DropdownMenu.Root {...root}>
      <DropdownMenu.Trigger>
        <Button>{label}</Button>
      </DropdownMenu.Trigger>
      <DropdownMenu.Content className="panel" items={ROWS.map((row) => ({ label: row }))} {...content} />
    </DropdownMenu.Root>
  ),
};

export const SELECT: Kind = {
  name: 'Select',
  ui: ({ root, content, label = 'Open' } = {}) => (
    <Select.Root {...root}>
      <Select.Trigger placeholder={label} />
      <Select.Content className="panel" {...content}>
        {ROWS.map((row) => (
          <Select.Item key={row} value={row}>
            {row}
          </Select.Item>
        ))}
      </Select.Content>
    </Select.Root>
  ),
};
