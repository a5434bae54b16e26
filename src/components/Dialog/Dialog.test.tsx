import { StrictMode } from 'react';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { emulateMedia, styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { takeWarnings, warnings } from '../../../tests/helpers/warnings.ts';
import { Button } from '../Button/Button.tsx';
import { boxOf, click, find, focused, gone, shown, text } from '../../../tests/helpers/overlays.tsx';
import * as Dialog from './Dialog.tsx';

const ui = ({ root, trigger, content, title, description, close }: any = {}) => (
  <Dialog.Root defaultOpen {...root}>
    <Dialog.Trigger {...trigger}>
      <Button>Edit</Button>
    </Dialog.Trigger>
    <Dialog.Content {...content}>
      {content?.children ?? (
        <>
          <Dialog.Title {...title}>Edit profile</Dialog.Title>
          <Dialog.Description {...description}>Everyone can see this.</Dialog.Description>
          <input aria-label="Name" />
          <Dialog.Close {...close}>
            <Button>Done</Button>
          </Dialog.Close>
        </>
      )}
    </Dialog.Content>
  </Dialog.Root>
);

const CLOSED = { defaultOpen: false };
const DIALOG = '[role=dialog]';

conformance('Dialog.Trigger', (trigger) => ui({ trigger, root: CLOSED }));
conformance('Dialog.Content', (content) => ui({ content }), {
  asChild: <section aria-label="Edit" />,
});
conformance('Dialog.Title', (title) => ui({ title }));
conformance('Dialog.Description', (description) => ui({ description }));
conformance('Dialog.Close', (close) => ui({ close }));

test.for(['ltr', 'rtl'] as const)('follows the keyboard table, %s', async (dir) => {
  await renderThemed(<StrictMode>{ui({ root: CLOSED })}</StrictMode>, { dir });
  text('Edit').element().focus();
  for (const [open, close] of [
    ['{Enter}', '{Escape}'],
    [' ', '{Shift>}{Tab}{/Shift}{Enter}'],
  ] as const) {
    await userEvent.keyboard(open);
    await focused(page.getByLabelText('Name'));
    await userEvent.keyboard('{Tab}{Tab}');
    await focused(page.getByLabelText('Name'));
    await userEvent.keyboard(close);
    await focused(text('Edit'));
    await gone(DIALOG);
  }
});

test('is named and described by its parts, whatever their ids, and hides the page', async () => {
  await renderThemed(ui({ title: { id: 'own-title' }, description: { id: 'own-text' } }));
  const dialog = await shown(DIALOG);
  expect(dialog).toHaveAccessibleName('Edit profile');
  expect(dialog).toHaveAccessibleDescription('Everyone can see this.');
  expect(page.getByRole('button', { name: 'Edit' }).query()).toBeNull();
});

test('closes on a click outside, unless that is prevented', async () => {
  const onPointerDownOutside = vi.fn().mockImplementationOnce((event) => event.preventDefault());
  await renderThemed(ui({ content: { onPointerDownOutside } }));
  const dialog = await shown(DIALOG);
  await click({ x: 20, y: 700 });
  expect(dialog.dataset.state).toBe('open');
  await focused(page.getByLabelText('Name'));
  await click({ x: 20, y: 700 });
  await gone(DIALOG);
});

test('closes under reduced motion', async () => {
  await emulateMedia({ 'prefers-reduced-motion': 'reduce' });
  await renderThemed(ui());
  await text('Done').click();
  await gone(DIALOG);
  await focused(text('Edit'));
  expect(styleOf(document.body).overflowY).toBe('visible');
});

test('sizes and aligns', async () => {
  const { rerender } = await renderThemed(ui());
  const dialog = await shown(DIALOG);
  expect([boxOf(dialog).x, boxOf(dialog).width, styleOf(dialog).padding]).toEqual([212, 600, '24px']);
  await rerender(ui({ content: { align: 'start', size: { initial: '1', sm: '4' }, maxWidth: '450px' } }));
  expect([boxOf(dialog).y, boxOf(dialog).width, styleOf(dialog).padding]).toEqual([32, 450, '32px']);
});

test.for([
  ['left', 'rtl', { left: 0, top: 0, bottom: 768, width: 400 }],
  ['right', 'ltr', { right: 1024, top: 0, bottom: 768, width: 400 }],
  ['start', 'rtl', { right: 1024, width: 400 }],
  ['end', 'rtl', { left: 0, width: 400 }],
  ['top', 'ltr', { top: 0, width: 1024 }],
  ['bottom', 'ltr', { bottom: 768, width: 1024 }],
] as const)('a sheet sits at the %s, %s', async ([side, dir, box]) => {
  await renderThemed(ui({ content: { side } }), { dir });
  const sheet = await shown(DIALOG);
  expect(boxOf(sheet).toJSON()).toMatchObject(box);
  expect(sheet.dataset.side).toBe(side);
});

test('text as a trigger becomes a button', async () => {
  await renderThemed(
    <Dialog.Root>
      <Dialog.Trigger>Open</Dialog.Trigger>
    </Dialog.Root>,
  );
  await expect.element(page.getByRole('button')).toHaveAttribute('aria-haspopup', 'dialog');
});

test('warns when it has no name', async () => {
  await renderThemed(ui({ content: { children: 'Nameless' } }));
  await expect.poll(() => warnings).toHaveLength(1);
  expect(takeWarnings()[0]).toContain('Add Dialog.Title');
  expect(find(DIALOG)).toHaveTextContent('Nameless');
});
