import type { ReactElement, ReactNode } from 'react';
import { expect } from 'vitest';
import { page, userEvent, type Locator } from 'vitest/browser';
import { devtools } from './browser.ts';
import { Button } from '../../src/components/Button/Button.tsx';
import * as ContextMenu from '../../src/components/ContextMenu/ContextMenu.tsx';
import * as DropdownMenu from '../../src/components/DropdownMenu/DropdownMenu.tsx';
import * as Menubar from '../../src/components/Menubar/Menubar.tsx';

// What the tests of the menus share.

export interface Point {
  x: number;
  y: number;
}

export const item = (name: string): Locator => page.getByRole('menuitem', { name, exact: true });
/** By text, because a modal menu hides the page's roles. */
export const text = (content: string): Locator => page.getByText(content, { exact: true });
export const panels = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>('[role=menu]')];
export const boxOf = (target: Locator | Element): DOMRect =>
  (target instanceof Element ? target : target.element()).getBoundingClientRect();

export const focused = (target: Locator): Promise<void> => expect.element(target).toHaveFocus();
export const closed = (): Promise<void> => expect.poll(panels).toHaveLength(0);

/** Waits until every floating panel has its place and has stopped moving. */
export async function settled(): Promise<void> {
  await expect
    .poll(
      () =>
        document.querySelector('[style*="-200%"] > :not([data-state=closed])') ?? document.getAnimations()[0],
    )
    .toBeUndefined();
}

export async function opened(count = 1): Promise<HTMLElement> {
  await expect.poll(panels).toHaveLength(count);
  await settled();
  return panels().at(-1) as HTMLElement;
}

export function expectOnScreen(element: Element): void {
  const { left, top, right, bottom } = boxOf(element);
  expect(Math.min(left, top, innerWidth - right, innerHeight - bottom)).toBeGreaterThanOrEqual(0);
}

export function middle(target: Locator | Element): Point {
  const { x, y, width, height } = boxOf(target);
  return { x: x + width / 2, y: y + height / 2 };
}

/** Tests run in a frame, which the runner may move and scale. */
function onPage({ x, y }: Point): Point {
  const frame = (frameElement ?? document.documentElement).getBoundingClientRect();
  const scale = frame.width / innerWidth;
  return { x: frame.x + x * scale, y: frame.y + y * scale };
}

const MOUSE = { move: 'mouseMoved', down: 'mousePressed', up: 'mouseReleased', wheel: 'mouseWheel' };

/** One step of a real mouse. A `timestamp`, in seconds, sets how long a press lasts without waiting. */
export async function mouse(type: keyof typeof MOUSE, at: Point, options?: object): Promise<void> {
  const press = (type === 'down' || type === 'up') && { button: 'left', clickCount: 1 };
  await devtools('Input.dispatchMouseEvent', { type: MOUSE[type], ...onPage(at), ...press, ...options });
}

export async function click(at: Point, options?: object): Promise<void> {
  await mouse('move', at);
  await mouse('down', at, options);
  await mouse('up', at, options);
}

export async function touch(type: 'Start' | 'Move' | 'End', at?: Point): Promise<void> {
  await devtools('Input.dispatchTouchEvent', { type: `touch${type}`, touchPoints: at ? [onPage(at)] : [] });
}

export async function tap(at: Point): Promise<void> {
  await touch('Start', at);
  await touch('End');
}

/** Drags a finger upward, and waits for the page to follow it. */
export async function scrollByTouch(from: Point): Promise<void> {
  await touch('Start', from);
  for (const distance of [20, 40, 60]) await touch('Move', { x: from.x, y: from.y - distance });
  await expect.poll(() => scrollY).toBeGreaterThan(0);
  await devtools('Input.dispatchTouchEvent', { type: 'touchCancel', touchPoints: [] });
}

interface Kind {
  name: string;
  /** Opens the menu from its focused trigger, which reads "Actions". */
  key: string;
  ui: (children: ReactNode, content?: object) => ReactElement;
}

/** The three menus, for what must hold in each. */
export const KINDS: Kind[] = [
  {
    name: 'DropdownMenu',
    key: '{Enter}',
    ui: (children, content) => (
      <DropdownMenu.Root>
        <DropdownMenu.Trigger>
          <Button>Actions</Button>
        </DropdownMenu.Trigger>
        <DropdownMenu.Content {...content}>{children}</DropdownMenu.Content>
      </DropdownMenu.Root>
    ),
  },
  {
    name: 'ContextMenu',
    key: '{Shift>}{F10}{/Shift}',
    ui: (children, content) => (
      <ContextMenu.Root>
        <ContextMenu.Trigger>
          <Button>Actions</Button>
        </ContextMenu.Trigger>
        <ContextMenu.Content {...content}>{children}</ContextMenu.Content>
      </ContextMenu.Root>
    ),
  },
  {
    name: 'Menubar',
    key: '{Enter}',
    ui: (children, content) => (
      <Menubar.Root>
        <Menubar.Menu>
          <Menubar.Trigger>Actions</Menubar.Trigger>
          <Menubar.Content {...content}>{children}</Menubar.Content>
        </Menubar.Menu>
      </Menubar.Root>
    ),
  },
];

/** Focuses the trigger of one of `KINDS`, and presses its key. */
export async function openByKey({ key }: Kind): Promise<HTMLElement> {
  text('Actions').element().focus();
  await userEvent.keyboard(key);
  return opened();
}
