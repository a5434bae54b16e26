import { expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import {
  boxOf,
  click,
  closed,
  expectOnScreen,
  focused,
  item,
  middle,
  mouse,
  opened,
  panels,
  scrollByTouch,
  text,
  touch,
} from '../../../tests/helpers/menus.tsx';
import * as Menu from './ContextMenu.tsx';

const ui = ({ root, trigger, content, onSelect, inside, height = 760 }: any = {}) => (
  <Menu.Root {...root}>
    <Menu.Trigger {...trigger}>{trigger?.children ?? <div style={{ height }}>{inside}</div>}</Menu.Trigger>
    <Menu.Content {...content}>
      <Menu.Item onSelect={onSelect}>Copy</Menu.Item>
    </Menu.Content>
  </Menu.Root>
);

conformance('ContextMenu.Trigger', (trigger) => ui({ trigger }), { asChild: <section /> });
conformance('ContextMenu.Content', (content) => ui({ root: { defaultOpen: true }, content }));

const AT = { x: 300, y: 300 };
const RIGHT = { button: 'right' };

test.for(['ltr', 'rtl'] as const)('it opens at the pointer, and moves to the next click, %s', async (dir) => {
  await renderThemed(ui(), { dir });
  for (const at of [AT, { x: 600, y: 100 }]) {
    await click(at, RIGHT);
    const gap = () => (dir === 'ltr' ? boxOf(panels()[0]!).left - at.x : at.x - boxOf(panels()[0]!).right);
    await expect.poll(() => Math.round(gap())).toBe(2);
    expect(await opened()).toHaveFocus();
    expect(boxOf(item('Copy')).y).toBe(at.y);
  }
});

test('it stays on screen in a corner', async () => {
  await renderThemed(ui());
  await click({ x: 1010, y: 755 }, RIGHT);
  expectOnScreen(await opened());
});

test.for([
  [80, 0],
  [900, 1],
] as const)('a right button held %i ms that drifts 25px chooses %i items', async ([held, chosen]) => {
  const onSelect = vi.fn();
  await renderThemed(ui({ onSelect }));
  const timestamp = Date.now() / 1000;
  const end = { x: AT.x + 25, y: AT.y + 5 };
  await mouse('down', AT, { ...RIGHT, timestamp });
  const menu = await opened();
  await mouse('move', end, RIGHT);
  await focused(item('Copy'));
  await mouse('up', end, { ...RIGHT, timestamp: timestamp + held / 1000 });
  expect(onSelect).toHaveBeenCalledTimes(chosen);
  expect(menu.dataset.state).toBe(chosen ? 'closed' : 'open');
});

test('the Menu key opens it on the part of the focused element that shows, and focus returns there', async () => {
  await renderThemed(ui({ inside: <button style={{ height: 3000 }}>Row</button> }));
  text('Row').element().focus({ preventScroll: true });
  await userEvent.keyboard('{ContextMenu}');
  expectOnScreen(await opened());
  await focused(item('Copy'));
  await userEvent.keyboard('{Escape}');
  await focused(text('Row'));
});

test('a long press opens the innermost menu alone, and lifting chooses nothing', async () => {
  const outer = vi.fn();
  const onSelect = vi.fn();
  await renderThemed(ui({ root: { onOpenChange: outer }, inside: ui({ onSelect }) }));
  await touch('Start', AT);
  const menu = await opened();
  await touch('End');
  expect([outer.mock.calls, onSelect.mock.calls, menu.dataset.state]).toEqual([[], [], 'open']);
});

test('a touch scroll is not a long press', async () => {
  const onOpenChange = vi.fn();
  onTestFinished(() => scrollTo(0, 0));
  await renderThemed(ui({ root: { onOpenChange }, height: 3000 }));
  await scrollByTouch(AT);
  await new Promise((done) => setTimeout(done, 800));
  expect(onOpenChange).not.toHaveBeenCalled();
});

test("disabled leaves the browser's menu", async () => {
  await renderThemed(ui({ trigger: { disabled: true }, inside: 'Area' }));
  const event = new MouseEvent('contextmenu', { bubbles: true, cancelable: true });
  expect(text('Area').element().dispatchEvent(event)).toBe(true);
});

test('opened by the app, it sits in the middle of its trigger', async () => {
  const onOpenChange = vi.fn();
  const controlled = (open: boolean) => ui({ root: { open, onOpenChange }, inside: 'Area' });
  const { rerender } = await renderThemed(controlled(true));
  expect(boxOf(await opened()).x).toBeCloseTo(middle(text('Area')).x + 2, 0);
  await item('Copy').click();
  expect(onOpenChange.mock.calls).toEqual([[false]]);
  await rerender(controlled(false));
  await closed();
});
