import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { styleOf } from '../../tests/helpers/browser.ts';
import { renderThemed } from '../../tests/helpers/render.tsx';
import { Theme } from '../theme/Theme.tsx';
import * as AlertDialog from '../components/AlertDialog/AlertDialog.tsx';
import { Button } from '../components/Button/Button.tsx';
import * as Dialog from '../components/Dialog/Dialog.tsx';
import * as Menu from '../components/DropdownMenu/DropdownMenu.tsx';
import { Tooltip } from '../components/Tooltip/Tooltip.tsx';
import {
  click,
  closed,
  focused,
  item,
  KINDS,
  middle,
  mouse,
  openByKey,
  opened,
  settled,
  text,
} from '../../tests/helpers/menus.tsx';

const dialog = () => document.querySelector<HTMLElement>('[role$=dialog]');
const many = Array.from({ length: 40 }, (_, index) => ({ label: `Item ${index}` }));

const inDialog = (children: any) => (
  <Dialog.Root defaultOpen>
    <Dialog.Content aria-describedby={undefined}>
      <Dialog.Title>Settings</Dialog.Title>
      <button>first</button>
      {children}
    </Dialog.Content>
  </Dialog.Root>
);

describe.for(KINDS)('$name', (kind) => {
  test.for([
    ['Dialog', Dialog, Dialog.Close],
    ['AlertDialog', AlertDialog, AlertDialog.Cancel],
  ] as const)('an item opens a controlled %s, and focus comes back', async ([, Parts, Close]) => {
    const onClick = vi.fn();
    function App() {
      const [open, setOpen] = useState(false);
      const remove = { label: 'Delete', onSelect: () => setOpen(true) };
      return (
        <>
          {kind.ui(null, { items: [remove, { label: 'More', items: [{ ...remove, label: 'Erase' }] }] })}
          <Parts.Root open={open} onOpenChange={setOpen}>
            <Parts.Content>
              <Parts.Title>Delete it?</Parts.Title>
              <Parts.Description>It cannot be undone.</Parts.Description>
              <Close>
                <Button>Cancel</Button>
              </Close>
            </Parts.Content>
          </Parts.Root>
          <button onClick={onClick}>page</button>
        </>
      );
    }
    await renderThemed(<App />);
    for (const byKey of [true, false]) {
      await openByKey(kind);
      if (byKey) await userEvent.keyboard('{Enter}');
      else {
        await click(middle(item('More')));
        await opened(2);
        await click(middle(item('Erase')));
      }
      await closed();
      await focused(page.getByRole('button', { name: 'Cancel' }));
      await userEvent.keyboard(byKey ? '{Escape}' : '{Enter}');
      await expect.poll(dialog).toBeNull();
      await focused(text('Actions'));
    }
    await click(middle(page.getByRole('button', { name: 'page' })));
    expect(onClick).toHaveBeenCalledOnce();
  });

  test('in a Dialog it is on top, scrolls by wheel, and closes alone', async () => {
    await renderThemed(inDialog(kind.ui(null, { items: [{ label: 'More', items: many }, ...many] })));
    await focused(text('first'));
    await settled();
    await openByKey(kind);
    await userEvent.keyboard('{Enter}');
    const submenu = await opened(2);
    const wheelOver = async (panel: HTMLElement) => {
      const at = middle(panel);
      expect(panel.contains(document.elementFromPoint(at.x, at.y))).toBe(true);
      await mouse('wheel', at, { deltaX: 0, deltaY: 100 });
      await expect.poll(() => panel.firstElementChild?.scrollTop).toBeGreaterThan(0);
    };
    await wheelOver(submenu);
    await userEvent.keyboard('{Escape}');
    await wheelOver(await opened(1));
    await userEvent.keyboard('{Escape}');
    await closed();
    await focused(text('Actions'));

    await openByKey(kind);
    await userEvent.tab();
    await closed();
    await focused(text('first'));

    await openByKey(kind);
    await click({ x: 5, y: 5 });
    await closed();
    expect(dialog()?.dataset.state).toBe('open');
    await userEvent.keyboard('{Escape}');
    await expect.poll(dialog).toBeNull();
  });

  test("it has its trigger's theme, in submenus too", async () => {
    await renderThemed(
      <Theme
        appearance="dark"
        accentColor="jade"
        grayColor="sand"
        radius="large"
        scaling="110%"
        dir="rtl"
        style={{ '--default-font-family': 'serif' } as any}
      >
        {kind.ui(null, { items: [{ label: 'More', items: [{ label: 'Copy' }] }] })}
      </Theme>,
    );
    const names = [
      '--accent-9',
      '--gray-12',
      '--color-panel-solid',
      '--radius-3',
      '--space-2',
      'font-family',
      'direction',
    ];
    const look = (element: Element) => names.map((name) => styleOf(element).getPropertyValue(name));
    const menu = await openByKey(kind);
    await userEvent.keyboard('{Enter}');
    expect(look(text('Actions').element())).not.toContain('');
    for (const panel of [menu, await opened(2)]) expect(look(panel)).toEqual(look(text('Actions').element()));
  });
});

test('a Dialog around an item keeps its keys from the menu', async () => {
  await renderThemed(
    KINDS[0]!.ui(
      <Dialog.Root>
        <Dialog.Trigger>
          <Menu.Item keepOpen>Rename</Menu.Item>
        </Dialog.Trigger>
        <Dialog.Content aria-describedby={undefined}>
          <Dialog.Title>New name</Dialog.Title>
          <input />
          <button>Save</button>
        </Dialog.Content>
      </Dialog.Root>,
    ),
  );
  await openByKey(KINDS[0]!);
  await userEvent.keyboard('{Enter}');
  await focused(page.getByRole('textbox'));
  await userEvent.keyboard('re do{Tab}');
  await expect.element(page.getByRole('textbox')).toHaveValue('re do');
  await focused(text('Save'));
  await userEvent.keyboard('{Escape}');
  await expect.poll(dialog).toBeNull();
  await focused(item('Rename'));
});

test('a Tooltip around the trigger changes no look, and stays away when focus returns', async () => {
  const menu = (wrap: (trigger: any) => any) => (
    <Menu.Root>
      {wrap(
        <Menu.Trigger>
          <Button variant="soft">Actions</Button>
        </Menu.Trigger>,
      )}
      <Menu.Content items={[{ label: 'Edit' }]} />
    </Menu.Root>
  );
  await mouse('move', { x: 500, y: 500 });
  const plain = await renderThemed(menu((trigger) => trigger));
  await openByKey(KINDS[0]!);
  const { backgroundColor } = styleOf(text('Actions'));
  await plain.unmount();

  const tooltip = () => document.querySelector('[role=tooltip]');
  await renderThemed(menu((trigger) => <Tooltip content="More">{trigger}</Tooltip>));
  await userEvent.tab();
  await expect.poll(tooltip).not.toBeNull();
  await userEvent.keyboard('{ArrowDown}');
  await opened();
  await expect.poll(tooltip).toBeNull();
  expect(styleOf(text('Actions')).backgroundColor).toBe(backgroundColor);
  await userEvent.keyboard('{Escape}');
  await closed();
  await focused(text('Actions'));
  expect(tooltip()).toBeNull();
});
