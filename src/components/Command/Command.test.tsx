import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { takeWarnings } from '../../../tests/helpers/warnings.ts';
import { useState } from 'react';
import { Command, Dialog } from '../../index.ts';

conformance('Command', (props) => <Command defaultOpen items={[{ label: 'Go' }]} {...props} />);

const run = vi.fn();
const item = (label, more = {}) => ({ label, onSelect: () => run(label), ...more });
const ITEMS = [
  item('New invoice', { group: 'Actions', keywords: ['create'], shortcut: 'N' }),
  item('Home', { group: 'Pages' }),
  item('Export', { group: 'Actions', disabled: true }),
  item('Réglages', { group: 'Pages' }),
];
const input = page.getByRole('combobox', { name: 'Commands' });
const highlighted = page.getByRole('option', { selected: true });

test.for(['Control', 'Meta'])(
  '%s+K opens it from a text field, and Enter runs a command once',
  async (key) => {
    run.mockClear();
    await renderThemed(
      <>
        <input autoFocus />
        <Command items={ITEMS} />
      </>,
    );
    await userEvent.keyboard(`{${key}>}k{/${key}}`);
    await expect.element(input).toHaveFocus();
    await userEvent.keyboard('{ArrowDown}');
    await expect.element(highlighted).toHaveAccessibleName('Home');
    await userEvent.keyboard('{Enter}{Enter}');
    await expect.element(page.getByRole('textbox')).toHaveFocus();
    expect(run.mock.calls).toEqual([['Home']]);
  },
);

test('searches as Combobox does, and starts afresh each time', async () => {
  const onSearchChange = vi.fn();
  await renderThemed(
    <Command {...{ onSearchChange }} items={ITEMS} defaultOpen>
      <button>Search</button>
    </Command>,
  );
  for (const [text, found] of [
    ['create', 'New invoice'],
    ['regl', 'Réglages'],
    ['invocie', 'New invoice'],
  ]) {
    await input.fill(text);
    await expect.element(highlighted).toHaveAccessibleName(found);
  }
  await input.fill('zzz');
  await expect.element(page.getByText('No results')).toBeVisible();
  await userEvent.keyboard('{Escape}');
  await expect.poll(() => onSearchChange.mock.lastCall).toEqual(['']);
  await page.getByRole('button', { name: 'Search' }).click();
  await expect.element(input).toHaveValue('');
});

test("Enter does not run an earlier search's result while a server searches", async () => {
  run.mockClear();
  const ui = (items, loading) => <Command defaultOpen filter={false} {...{ items, loading }} />;
  const { rerender } = await renderThemed(ui([item('Old')], true));
  await userEvent.keyboard('x{Enter}');
  await expect.element(page.getByText('Loading…')).toBeVisible();
  await rerender(ui([item('Fresh')], false));
  await userEvent.keyboard('{Enter}');
  expect(run.mock.calls).toEqual([['Fresh']]);
});

test('a command can open a dialog, which gets the focus', async () => {
  function App() {
    const [open, setOpen] = useState(false);
    return (
      <>
        <Command defaultOpen items={[{ label: 'Rename', onSelect: () => setOpen(true) }]} />
        <Dialog.Root open={open}>
          <Dialog.Content aria-label="Rename">
            <input />
          </Dialog.Content>
        </Dialog.Root>
      </>
    );
  }
  await renderThemed(<App />);
  await page.getByRole('option').click();
  await expect.poll(() => document.querySelector('[role=combobox]')).toBeNull();
  await expect.element(page.getByRole('textbox')).toHaveFocus();
});

test('a plain key is left to someone who is typing', async () => {
  await renderThemed(
    <>
      <input autoFocus />
      <Command items={ITEMS} hotkey="/" />
    </>,
  );
  await userEvent.keyboard('/');
  await expect.element(page.getByRole('textbox')).toHaveValue('/');
  document.activeElement.blur();
  await userEvent.keyboard('/');
  await expect.element(input).toHaveValue('');
});

test('keeps items that share a label, renders few of thousands, and warns of a bad one', async () => {
  await renderThemed(
    <Command defaultOpen items={[null, ...Array.from({ length: 5000 }, () => item('Same'))]} />,
  );
  await userEvent.keyboard('{End}');
  await expect.element(highlighted).toHaveAttribute('aria-posinset', '5000');
  await expect.element(highlighted).toBeInViewport();
  expect(page.getByRole('option').all().length).toBeLessThan(40);
  expect(takeWarnings()).toEqual([expect.stringContaining('A Command item is left out')]);
});
