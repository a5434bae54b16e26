import { memo, StrictMode } from 'react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { takeWarnings, warnings } from '../../../tests/helpers/warnings.ts';
import {
  boxOf,
  DIALOG,
  expectOnScreen,
  find,
  focused,
  mouse,
  pause,
  settled,
  shown,
  text,
} from '../../../tests/helpers/overlays.tsx';
import { toast } from './toast.ts';
import { Toaster } from './Toaster.tsx';

const cards = () => [...document.querySelectorAll<HTMLElement>('[data-toast]')];
const showing = (...texts: string[]) =>
  expect.poll(() => cards().map((card) => card.textContent)).toEqual(texts);
const AWAY = { x: 5, y: 300 };

const mount = (props?: object, theme?: object) =>
  renderThemed(
    <StrictMode>
      <input aria-label="Search" />
      <Toaster duration={Infinity} {...props} />
    </StrictMode>,
    theme,
  );

beforeEach(() => mouse('move', AWAY));
afterEach(() => toast.dismiss());

conformance('Toaster', (props) => <Toaster {...props} />);

test('arrives in a live region that was already there, and leaves by itself', async () => {
  await mount({ label: 'Meldungen', closeLabel: 'Schließen' });
  const live = await shown('[aria-live=polite]');
  const onClose = vi.fn();
  const id = toast('<b>Saved</b>', { description: 'Just now' });
  await showing('<b>Saved</b>Just now');
  expect(page.getByRole('region', { name: 'Meldungen' }).element()).toBe(live);
  expect(live).toContainElement(page.getByRole('button', { name: 'Schließen' }).element());
  toast('Saved', { id, duration: 20, onClose });
  await expect.poll(() => live.childElementCount).toBe(0);
  expect(onClose).toHaveBeenCalledOnce();
});

test('stacks up to its limit, and the rest wait', async () => {
  await mount({ limit: 2 });
  const ids = ['One', 'Two', 'Three', 'Four'].map((title) => toast(title));
  await showing('One', 'Two');
  await settled();
  expect(boxOf(cards()[1]!).top - boxOf(cards()[0]!).bottom).toBe(8);
  toast.dismiss(ids[2]);
  await page.getByRole('button', { name: 'Dismiss' }).first().click();
  await showing('Two', 'Four');
  toast.dismiss();
  await showing();
});

test.for([
  ['bottom-end', 'ltr', { right: 1008, bottom: 752 }],
  ['bottom-end', 'rtl', { left: 16, bottom: 752 }],
  ['top-center', 'ltr', { left: 332, top: 16 }],
] as const)('sits at %s, %s, and fits 320px', async ([position, dir, box]) => {
  await mount({ position }, { dir });
  toast('Unbreakable'.repeat(12), { action: { label: 'Undo', onClick() {} } });
  const card = await shown('[data-toast]');
  expect(boxOf(card).toJSON()).toMatchObject(box);
  await page.viewport(320, 480);
  expectOnScreen(card);
  expect(card.scrollWidth).toBe(card.clientWidth);
});

test('an action runs once, closes the toast and leaves focus alone', async () => {
  await mount();
  await page.getByLabelText('Search').click();
  const onClick = vi.fn().mockImplementationOnce((event) => event.preventDefault());
  toast('Archived', { action: { label: 'Undo', onClick } });
  await text('Undo').click();
  await showing('ArchivedUndo');
  await text('Undo').dblClick();
  await showing();
  expect(onClick).toHaveBeenCalledTimes(2);
  await focused(page.getByLabelText('Search'));
});

test('follows a promise in one toast', async () => {
  await mount();
  let finish!: (count: number) => void;
  const work = new Promise<number>((resolve) => (finish = resolve));
  const result = toast.promise(work, { loading: 'Uploading', success: (count) => `${count} files` });
  await showing('Uploading');
  const [card] = cards();
  expect(card?.dataset.status).toBe('loading');
  finish(3);
  await showing('3 files');
  expect([cards()[0], card?.dataset.status, await result]).toEqual([card, 'success', 3]);

  await expect(toast.promise(Promise.reject(new Error('Offline')), { loading: 'Saving' })).rejects.toThrow(
    'Offline',
  );
  await showing('3 files', 'Offline');
  expect(cards()[1]?.dataset.status).toBe('error');
});

test.for([
  ['hover', () => text('Saved').hover(), () => mouse('move', AWAY)],
  ['focus', () => userEvent.keyboard('{F8}'), () => userEvent.keyboard('{F8}')],
] as const)('pauses on %s', async ([, enter, leave]) => {
  await mount();
  await page.getByLabelText('Search').click();
  const id = toast('Saved');
  await shown('[data-toast]');
  await enter();
  await pause(30);
  toast('Saved', { id, duration: 10 });
  await pause(100);
  await showing('Saved');
  await leave();
  await showing();
  await focused(page.getByLabelText('Search'));
});

test('a toast that is replaced under a resting pointer stays paused', async () => {
  await mount();
  const id = toast('Saving');
  await shown('[data-toast]');
  // By script, because Chromium soon reports a real pointer again, which would hide the fault.
  text('Saving')
    .element()
    .dispatchEvent(new PointerEvent('pointerover', { bubbles: true, pointerType: 'mouse' }));
  toast('Saved', { id, duration: 10 });
  await pause(100);
  await showing('Saved');
});

test('the count goes on after a toast is closed under the pointer', async () => {
  await mount();
  toast('First');
  await page.getByRole('button', { name: 'Dismiss' }).click();
  await expect.poll(() => find('[aria-live]')?.childElementCount).toBe(0);
  await mouse('move', AWAY);
  const onClose = vi.fn();
  toast('Second', { duration: 10, onClose });
  await expect.poll(() => onClose).toHaveBeenCalledOnce();
});

test('above a modal dialog it is audible, and works by pointer and keyboard', async () => {
  await renderThemed(
    <>
      <Toaster duration={Infinity} />
      {DIALOG.ui({ children: <input aria-label="Name" /> })}
    </>,
  );
  await text('Open').click();
  const dialog = await shown('.panel');
  const name = page.getByLabelText('Name');
  const onClick = vi.fn();
  const archive = (title: string) => toast(title, { action: { label: 'Undo', onClick } });

  archive('Clicked');
  expect((await shown('[data-toast]')).closest('[aria-hidden=true],[inert]')).toBeNull();
  await page.getByRole('button', { name: 'Undo' }).click();
  await showing();
  await focused(name);

  archive('Older');
  archive('Newer');
  await showing('OlderUndo', 'NewerUndo');
  await userEvent.keyboard('{F8}');
  expect(document.activeElement).toBe(cards()[1]);
  await userEvent.keyboard('{Tab}{Tab}{Tab}');
  await focused(name);
  await userEvent.keyboard('{F8}{Escape}');
  await showing('OlderUndo');
  await userEvent.keyboard('{Tab}{Enter}');
  await showing();
  await focused(name);
  expect([onClick.mock.calls.length, dialog.dataset.state]).toEqual([2, 'open']);

  // The dialog's trap is back.
  await expect.poll(() => (text('Open').element().focus(), document.activeElement)).toBe(name.element());
});

test('an error or an object does not crash the app', async () => {
  await mount();
  toast.error(new Error('Offline') as never);
  toast.error({ message: 'Refused' } as never);
  await showing('Offline', 'Refused');
  expect(takeWarnings()).toEqual([expect.stringContaining('cannot show an object')]);
});

test.for<[string, any, string]>([
  ['an icon that is a component', { icon: memo(() => <svg />) }, 'Saved'],
  ['a label that is an object', { action: { label: { message: 'Undo' }, onClick() {} } }, 'SavedUndo'],
  ['an action that is an element', { action: <button>Undo</button> }, 'Saved'],
])('%s warns, and the toast still shows', async ([, options, content]) => {
  await mount();
  toast('Saved', options);
  await showing(content);
  expect(takeWarnings()).toHaveLength(1);
});

test('null stands for no options and for the usual duration', async () => {
  await mount({ duration: null });
  toast('Saved', null);
  await showing('Saved');
  await pause(100);
  await showing('Saved');
});

test('a promise whose error text throws does not spin for ever', async () => {
  await mount();
  const error = (reason: any) => reason.response.data;
  await toast.promise(Promise.reject(new Error('Offline')), { loading: 'Saving', error }).catch(() => {});
  await showing('Offline');
  expect(takeWarnings()).toEqual([expect.stringContaining('threw')]);
});

test('without a Toaster it warns, and waits for one', async () => {
  toast('Early');
  await expect.poll(() => warnings).toHaveLength(1);
  expect(takeWarnings()[0]).toContain('Render <Toaster />');
  await mount();
  await showing('Early');
});

test('toasts pass to a Toaster that takes the place of theirs, and close with the last one', async () => {
  const onClose = vi.fn();
  const screen = await renderThemed(<Toaster key="first" duration={Infinity} />);
  toast('Saved', { onClose });
  await showing('Saved');
  await screen.rerender(<Toaster key="second" duration={Infinity} />);
  await showing('Saved');
  expect(onClose).not.toHaveBeenCalled();
  await screen.unmount();
  await expect.poll(() => onClose).toHaveBeenCalledOnce();
});
