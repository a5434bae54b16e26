import { afterEach, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import {
  AlertDialog,
  Button,
  Command,
  ContextMenu,
  DropdownMenu,
  Link,
  Popover,
  toast,
} from '../../src/index.ts';
import { emulateMedia } from '../helpers/browser.ts';
import { renderThemed } from '../helpers/render.tsx';
import { hear, listenTo, readPage } from './reader.ts';
import * as Scene from './scenes.tsx';

afterEach(() => toast.dismiss());

test('a Dialog that a menu item opens says its title and description, and then the trigger is heard', async () => {
  await listenTo(<Scene.DialogFromMenu />);
  await hear('{Tab}', 'button, Actions, not expanded, has popup menu');
  await hear('{Enter}', 'menuitem, Rename');
  await hear('{Enter}', 'dialog, Rename project, Links keep working.', 'textbox, New name');
  await hear('{Escape}', 'button, Actions');
});

test('a failed submit says each error once, with the name of its field', async () => {
  await listenTo(<Scene.EmptyForm />);
  await hear('{Tab}{Tab}{Tab}{Tab}{Tab}', 'button, Send');
  const said = await hear(
    '{Enter}',
    'textbox, Name, This field is required., invalid',
    ...['Email', 'Street', 'Town'].map((name) => `${name}: This field is required.`),
  );
  expect(said.join().match(/This field is required/g)).toHaveLength(4);
});

test('a menu says its items, their states and its submenus, without shortcuts', async () => {
  await listenTo(<Scene.Menu />);
  await hear('{Tab}{Enter}', 'menuitem, Rename, position 1');
  await hear('{ArrowDown}', 'menuitemcheckbox, Pinned, checked');
  await hear('{ArrowDown}', 'menuitem, Export, not expanded, has popup menu');
  await hear('{ArrowRight}', 'menuitem, As PDF');
  await hear('{ArrowLeft}', 'menuitem, Export');
});

test('a ContextMenu says its first item', async () => {
  await listenTo(
    <ContextMenu.Root>
      <ContextMenu.Trigger>
        <Link href="#report">Report</Link>
      </ContextMenu.Trigger>
      <ContextMenu.Content items={[{ label: 'Rename' }]} />
    </ContextMenu.Root>,
  );
  await hear('{Tab}{ContextMenu}', 'menuitem, Rename');
});

test('a Select says which option is chosen', async () => {
  await listenTo(<Scene.Region />);
  await hear('{Tab}', 'combobox, Region, has popup listbox, not expanded');
  await hear('{Enter}', 'option, Dublin, selected, position 1, set size 2');
  await hear('{ArrowDown}', 'option, Frankfurt, not selected');
  await hear('{Enter}', 'combobox, Region');
});

test('a Combobox says how many items match', async () => {
  await listenTo(<Scene.City />);
  await hear('{Tab}', 'combobox, City, has popup listbox, not expanded');
  await hear('p', 'polite: 2 results');
  expect((await readPage()).join('\n')).toMatch(/combobox, City, .*, expanded, .*active descendant Paris/);
});

test('a DatePicker says each day in full, and a new month', async () => {
  await listenTo(<Scene.DueDate />);
  await hear('{Tab}{Tab}{Enter}', 'dialog, Choose date', 'button, Monday, March 16, 2020');
  await hear('{ArrowRight}', 'button, Tuesday, March 17, 2020');
  await hear('{PageDown}', 'button, Friday, April 17, 2020', 'polite: April 2020');
  await hear('{Enter}', 'button, Choose date');
});

test('a toast is announced', async () => {
  await listenTo(<Scene.Archive />);
  await hear('{Tab}{Enter}', 'polite: Task archived');
});

test("a DataTable's header says how it is sorted", async () => {
  await renderThemed(<Scene.Planets />);
  await page.getByRole('button', { name: 'Name' }).click();
  expect(await readPage()).toContain('columnheader, Name, sorted in ascending order');
});

test('an AlertDialog says its question, and starts on Cancel', async () => {
  await listenTo(
    <AlertDialog.Root>
      <AlertDialog.Trigger>
        <Button>Delete</Button>
      </AlertDialog.Trigger>
      <AlertDialog.Content>
        <AlertDialog.Title>Delete it?</AlertDialog.Title>
        <AlertDialog.Description>This is final.</AlertDialog.Description>
        <AlertDialog.Cancel>
          <Button>Cancel</Button>
        </AlertDialog.Cancel>
      </AlertDialog.Content>
    </AlertDialog.Root>,
  );
  await hear('{Tab}{Enter}', 'alertdialog, Delete it?, This is final.', 'button, Cancel');
});

test('a Popover says its name', async () => {
  await listenTo(
    <Popover.Root>
      <Popover.Trigger>
        <Button>Share</Button>
      </Popover.Trigger>
      <Popover.Content aria-label="Sharing">
        <Button>Copy link</Button>
      </Popover.Content>
    </Popover.Root>,
  );
  await hear('{Tab}', 'button, Share, not expanded, has popup dialog');
  await hear('{Enter}', 'dialog, Sharing', 'button, Copy link');
});

test('Command says its key, its first item and how many match', async () => {
  await listenTo(
    <Command items={[{ label: 'New invoice' }, { label: 'Settings' }]}>
      <Button>Search</Button>
    </Command>,
  );
  await hear('{Tab}', 'key shortcuts Control+K');
  await hear('{Enter}', 'dialog, Commands', 'active descendant New invoice');
  await hear('s', 'polite: 1 result');
});

// Orca says nothing of a move of focus if a box around what had it leaves the accessibility tree at once.

/** Presses a key, and looks at the page when the focus has moved, before any timer can run. */
async function asFocusMoves<T>(key: string, look: () => T): Promise<T> {
  const seen = new Promise<T>((resolve) => {
    const onMove = () => queueMicrotask(() => resolve(look()));
    document.addEventListener('focusin', onMove, { once: true });
  });
  await userEvent.keyboard(key);
  return seen;
}

const isExposed = (element: Element) => !element.closest('[inert],[aria-hidden=true]');

test.for(['no-preference', 'reduce'])(
  'a closed menu outlasts its focus, with reduced motion: %s',
  async (motion) => {
    await emulateMedia({ 'prefers-reduced-motion': motion });
    await renderThemed(<Scene.Menu />);
    await userEvent.keyboard('{Tab}{Enter}');
    const menu = await vi.waitUntil(() => document.querySelector('[role=menu]:has(:focus)'));
    const look = () => [isExposed(menu), getComputedStyle(menu).animationDuration];
    expect(await asFocusMoves('{Escape}', look)).toEqual([true, '0.1s']);
    await expect.poll(() => menu.isConnected).toBe(false);
  },
);

test('a Dialog hides what is on the page at once, and the boxes around its opener later', async () => {
  const { container } = await renderThemed(
    <>
      <p>Team</p>
      <Scene.PlainDialog />
    </>,
  );
  await userEvent.keyboard('{Tab}');
  const look = () => [container, ...container.querySelectorAll('p,button')].map(isExposed);
  expect(await asFocusMoves('{Enter}', look)).toEqual([true, false, false]);
  await expect.poll(() => isExposed(container)).toBe(false);
  await userEvent.keyboard('{Escape}');
  await expect.poll(look).toEqual([true, true, true]);
});

test('a menu that is animating out chooses nothing more', async () => {
  const onSelect = vi.fn();
  await renderThemed(
    <DropdownMenu.Root>
      <DropdownMenu.Trigger>
        <Button>Options</Button>
      </DropdownMenu.Trigger>
      <DropdownMenu.Content
        style={{ animationDuration: '20s' }}
        onCloseAutoFocus={() => {}}
        items={[{ label: 'Copy', onSelect }]}
      />
    </DropdownMenu.Root>,
  );
  await userEvent.keyboard('{Tab}{Enter}');
  await expect.element(page.getByRole('menuitem')).toHaveFocus();
  await userEvent.keyboard('{Enter}{Enter}');
  expect(onSelect).toHaveBeenCalledOnce();
});

test('a Dialog takes its caret with it as it closes', async () => {
  await renderThemed(<Scene.PlainDialog />);
  await userEvent.keyboard('{Tab}{Enter}');
  await expect.element(page.getByRole('textbox')).toHaveFocus();
  await userEvent.keyboard('a{Escape}');
  await expect.element(page.getByRole('button')).toHaveFocus();
  expect(getSelection().type).toBe('None');
});
