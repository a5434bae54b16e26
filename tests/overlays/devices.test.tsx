import { startTransition, useState } from 'react';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { Combobox, DropdownMenu, Select, toast, Toaster, Tooltip } from '../../src/index.ts';
import { emulateMedia } from '../helpers/browser.ts';
import { item, KINDS, openByKey, opened, touch } from '../helpers/menus.tsx';
import {
  ALERT,
  boxOf,
  click,
  DIALOG,
  expectOnScreen,
  find,
  focused,
  gone,
  MENU,
  middle,
  MODAL_POPOVER,
  mouse,
  pause,
  POPOVER,
  SELECT,
  shown,
  tap,
  text,
} from '../helpers/overlays.tsx';
import { renderThemed } from '../helpers/render.tsx';
import { translatePage } from '../helpers/translator.ts';

beforeEach(() => emulateMedia({ 'prefers-reduced-motion': 'reduce' }));

test.for([SELECT, MENU, MODAL_POPOVER, DIALOG])(
  'a tap outside closes $name, and presses nothing',
  async ({ ui }) => {
    const onClick = vi.fn();
    await renderThemed(
      <>
        {ui()}
        <button onClick={onClick} style={{ position: 'fixed', bottom: 20, right: 20 }}>
          Other
        </button>
      </>,
    );
    await tap(middle(text('Open')));
    await shown('.panel');
    await tap(middle(text('Other')));
    await gone('.panel');
    await pause(100);
    expect(onClick).not.toHaveBeenCalled();
    await tap(middle(text('Other')));
    await expect.poll(() => onClick).toHaveBeenCalledOnce();
  },
);

test.for([SELECT, MENU, POPOVER])(
  '$name stays open, and on screen, when a keyboard resizes the window',
  async ({ ui }) => {
    await renderThemed(<div style={{ paddingTop: 330 }}>{ui()}</div>);
    await text('Open').click();
    const panel = await shown('.panel');
    await page.viewport(1024, 380);
    await vi.waitFor(() => expectOnScreen(panel));
    expect(panel).toHaveAttribute('data-state', 'open');
    expect(panel).toContainElement(document.activeElement as HTMLElement);
  },
);

test.for(KINDS)('at 320px a submenu of $name stays open under the mouse', async (kind) => {
  await page.viewport(320, 600);
  const onSelect = vi.fn();
  await renderThemed(
    kind.ui(null, {
      items: [
        { label: 'Move this project to a folder', items: [{ label: 'The archive of last year', onSelect }] },
      ],
    }),
  );
  await openByKey(kind);
  const at = middle(item('Move this project to a folder'));
  await mouse('move', at);
  const submenu = await opened(2);
  await click({ ...at, x: at.x + 2 });
  await pause(150);
  expect(submenu).toHaveAttribute('data-state', 'open');
  expectOnScreen(submenu);
  expect(onSelect).not.toHaveBeenCalled();
  await click(middle(item('The archive of last year')));
  expect(onSelect).toHaveBeenCalledOnce();
});

test.for(['item-aligned', 'popper'] as const)(
  'a Select with a maxHeight shows its chosen row, %s',
  async (position) => {
    await renderThemed(
      <div style={{ padding: 300 }}>
        <Select.Root defaultValue="40">
          <Select.Trigger />
          <Select.Content position={position} style={{ maxHeight: 150 }}>
            {Array.from({ length: 60 }, (_, index) => (
              <Select.Item key={index} value={`${index}`}>
                Row {index}
              </Select.Item>
            ))}
          </Select.Content>
        </Select.Root>
      </div>,
    );
    await page.getByRole('combobox').click();
    expect(boxOf(await shown('[role=listbox]')).height).toBe(150);
    await expect.element(page.getByRole('option', { name: 'Row 40' })).toBeInViewport({ ratio: 0.99 });
  },
);

describe.for([DIALOG, ALERT, POPOVER])('focus in $name', ({ ui }) => {
  test.for([0, 1, 2, undefined])('loops round native radios, with number %s checked', async (checked) => {
    const radios = [0, 1, 2].map((index) => (
      <input key={index} type="radio" name="size" defaultChecked={index === checked} />
    ));
    await renderThemed(
      <>
        {ui({
          root: { defaultOpen: true },
          children: (
            <>
              <button>First</button>
              {radios}
            </>
          ),
        })}
        <button>Page</button>
      </>,
    );
    await shown('.panel');
    text('First').element().focus();
    await userEvent.keyboard('{Tab}{Tab}');
    await focused(text('First'));
    await userEvent.tab({ shift: true });
    await focused(page.getByRole('radio').nth(checked ?? 2));
  });

  test('returns to a button that took no focus, after a transition', async () => {
    function App() {
      const [open, setOpen] = useState(false);
      return (
        <>
          {/* Safari does not focus a button that is clicked. */}
          <button
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => startTransition(() => setOpen(true))}
          >
            Start
          </button>
          {open && ui({ root: { open, onOpenChange: setOpen } })}
        </>
      );
    }
    await renderThemed(<App />);
    await text('Start').click();
    await shown('.panel');
    await userEvent.keyboard('{Escape}');
    await focused(text('Start'));
  });
});

test('Enter that closes a Dialog from a field does not press the trigger again', async () => {
  function App() {
    const [open, onOpenChange] = useState(false);
    return DIALOG.ui({
      root: { open, onOpenChange },
      children: <input onKeyDown={() => onOpenChange(false)} />,
    });
  }
  await renderThemed(<App />);
  await text('Open').click();
  await focused(page.getByRole('textbox'));
  await userEvent.keyboard('{Enter}');
  await focused(text('Open'));
  await gone('.panel');
});

test.for([
  ['text', 'Saves a copy', {}, 'Saves a copy'],
  ['an element', <b key="b">Saves a copy</b>, {}, 'Saves a copy'],
  ['text beside its own description', 'Saves a copy', { 'aria-describedby': 'own' }, 'Own Saves a copy'],
] as const)(
  'a closed Tooltip of %s describes a trigger that a script focuses',
  async ([, content, props, description]) => {
    await renderThemed(
      <>
        <Tooltip content={content}>
          <button {...props}>Save</button>
        </Tooltip>
        <p id="own">Own</p>
      </>,
    );
    text('Save').element().focus();
    await expect.element(text('Save')).toHaveAccessibleDescription(description);
    expect(find('[role=tooltip]')).toBeNull();
  },
);

describe('a toast', () => {
  async function show(options?: object) {
    await mouse('move', { x: 5, y: 5 });
    await renderThemed(<Toaster />);
    toast('The project was moved to the archive', options);
    onTestFinished(() => toast.dismiss());
    return shown('[data-toast]');
  }

  test.for(['tap', 'click'])('goes on counting after a %s', async (how) => {
    const at = middle(await show({ duration: 1000 }));
    await (how === 'tap' ? tap(at) : click(at));
    await mouse('move', { x: 5, y: 5 });
    await gone('[data-toast]');
  });

  test('is dismissed by a swipe, and not by a nudge', async () => {
    const card = await show({ duration: Infinity });
    const { x, y } = middle(card);
    for (const steps of [
      [20, 30],
      [-30, -60, -120],
    ]) {
      expect([card.hasAttribute('data-toast'), middle(card).x]).toEqual([true, x]);
      await touch('Start', { x, y });
      for (const step of steps) await touch('Move', { x: x + step, y });
      await touch('End');
    }
    await gone('[data-toast]');
  });

  test('wraps a long action below its message at 360px', async () => {
    await page.viewport(360, 600);
    const label = 'Restore the project and all of its tasks to where they were';
    const card = await show({ action: { label, onClick() {} } });
    expect(boxOf(text(label)).top).toBeGreaterThan(
      boxOf(text('The project was moved to the archive')).bottom,
    );
    expect(boxOf(text(label)).right).toBeLessThan(boxOf(card).right);
    expectOnScreen(card);
  });
});

describe('under a translator', () => {
  beforeEach(() => translatePage());

  test('a Select opens, shows each new value, and unmounts', async () => {
    const { rerender } = await renderThemed(SELECT.ui({ root: { defaultValue: 'Two' } }));
    const trigger = page.getByRole('combobox');
    await trigger.click();
    await page.getByRole('option', { name: 'Three' }).click();
    await expect.poll(() => trigger.element().textContent).toBe('Three');
    for (const [value, shows] of [
      ['', 'Open'],
      ['One', 'One'],
      ['Two', 'Two'],
    ]) {
      await rerender(<div>{SELECT.ui({ root: { value } })}</div>);
      await expect.poll(() => trigger.element().textContent).toBe(shows);
    }
    await rerender(<p>Gone</p>);
    await expect.element(text('Gone')).toBeVisible();
  });

  test('a Combobox goes from empty to loading, and offers each new text', async () => {
    const ui = (props?) => <Combobox aria-label="Tag" open items={[]} {...props} />;
    const { rerender } = await renderThemed(ui());
    await expect.element(text('No results')).toBeVisible();
    await rerender(ui({ loading: true }));
    await expect.element(text('Loading…')).toBeVisible();
    await rerender(ui({ allowCreate: true }));
    await userEvent.type(page.getByRole('combobox'), 'ab');
    await expect.element(page.getByRole('option')).toHaveTextContent('Create “ab”');
  });

  test('a menu item gains and loses an icon, and changes its text', async () => {
    const ui = (label, icon?) =>
      MENU.ui({
        root: { open: true },
        content: {
          items: [],
          children: (
            <DropdownMenu.CheckboxItem checked={!!icon} icon={icon}>
              {label}
            </DropdownMenu.CheckboxItem>
          ),
        },
      });
    const { rerender } = await renderThemed(ui('Pin'));
    for (const [label, icon] of [['Unpin', '*'], ['Pin again']]) {
      await shown('.panel font');
      await rerender(ui(label, icon));
      await expect.element(page.getByRole('menuitemcheckbox')).toHaveAccessibleName(label);
    }
  });

  test('toast.promise shows its result', async () => {
    await renderThemed(<Toaster />);
    onTestFinished(() => toast.dismiss());
    const { promise, resolve } = Promise.withResolvers<number>();
    void toast.promise(
      promise,
      { loading: 'Uploading', success: (count) => <>{count} files</> },
      { description: 'To the archive' },
    );
    await expect.element(text('Uploading')).toBeVisible();
    resolve(3);
    await expect.poll(() => find('[data-toast]')?.textContent).toBe('3 filesTo the archive');
  });
});
