import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import {
  boxOf,
  click,
  closed,
  focused,
  item,
  middle,
  mouse,
  opened,
  panels,
  tap,
  text,
} from '../../../tests/helpers/menus.tsx';
import * as Menubar from './Menubar.tsx';

const ui = ({ root, trigger, content }: any = {}) => (
  <Menubar.Root {...root}>
    <Menubar.Menu value="file">
      <Menubar.Trigger {...trigger}>{trigger?.children ?? 'File'}</Menubar.Trigger>
      <Menubar.Content
        items={[{ label: 'New' }, { label: 'Recent', items: [{ label: 'Notes' }] }]}
        {...content}
      />
    </Menubar.Menu>
    <Menubar.Menu>
      <Menubar.Trigger disabled>Format</Menubar.Trigger>
    </Menubar.Menu>
    <Menubar.Menu value="edit">
      <Menubar.Trigger>Edit</Menubar.Trigger>
      <Menubar.Content items={[{ label: 'Undo' }, { label: 'Redo' }]} {...content} />
    </Menubar.Menu>
    <Menubar.Menu value="view">
      <Menubar.Trigger>View</Menubar.Trigger>
      <Menubar.Content items={[{ label: 'Zoom' }]} {...content} />
    </Menubar.Menu>
  </Menubar.Root>
);

conformance('Menubar.Root', (props) => <Menubar.Root {...props} />, {
  asChild: <nav />,
});
conformance('Menubar.Trigger', (trigger) => ui({ trigger }), { asChild: <span /> });
conformance('Menubar.Content', (content) => ui({ root: { defaultValue: 'file' }, content }));

async function press(key: string, name: string) {
  await userEvent.keyboard(key);
  await focused(item(name));
}

test.for([
  ['ltr', '{ArrowRight}', '{ArrowLeft}'],
  ['rtl', '{ArrowLeft}', '{ArrowRight}'],
] as const)('it follows the keyboard table, %s', async ([dir, next, previous]) => {
  await renderThemed(
    <>
      {ui()}
      <button>after</button>
    </>,
    { dir },
  );
  await press('{Tab}', 'File');
  await press(next, 'Edit');
  await press('{End}', 'View');
  await press(next, 'File');
  await press(previous, 'View');
  await press('{Home}', 'File');
  await press('e', 'Edit');
  await userEvent.tab();
  await focused(text('after'));
  await press('{Shift>}{Tab}{/Shift}', 'Edit');

  await press('{ArrowUp}', 'Redo');
  await press(next, 'Zoom');
  await press(next, 'New');
  await press('{ArrowDown}', 'Recent');
  await press(next, 'Notes');
  await press(previous, 'Recent');
  await press(next, 'Notes');
  await press(next, 'Undo');
  await press(previous, 'New');
  await press(previous, 'Zoom');
  await opened(1);
  await press('{Escape}', 'View');
  await closed();
  await press('{ArrowDown}', 'Zoom');
});

test('without loop, the arrows stop at the ends', async () => {
  await renderThemed(ui({ root: { loop: false } }));
  await press('{Tab}', 'File');
  await press('{Enter}', 'New');
  await press('{ArrowLeft}{ArrowRight}', 'Undo');
});

test('moving between menus during a slow exit leaves exactly the second open', async () => {
  const onValueChange = vi.fn();
  await renderThemed(ui({ root: { onValueChange }, content: { style: { '--duration-fast': '60s' } } }));
  await mouse('move', middle(item('Edit')));
  await click(middle(item('File')));
  const first = await opened();
  await mouse('move', middle(item('Format')));
  await mouse('move', middle(item('Edit')));
  await expect.poll(() => panels().map(({ dataset }) => dataset.state)).toEqual(['closed', 'open']);
  for (const animation of first.getAnimations()) animation.finish();
  const second = await opened();
  expect(second).toHaveAccessibleName('Edit');
  await press('{ArrowDown}', 'Undo');
  expect(onValueChange.mock.calls).toEqual([['file'], ['edit']]);
});

test('a tap opens a menu, switches to another and closes it', async () => {
  await renderThemed(ui());
  await tap(middle(item('File')));
  await opened();
  await tap(middle(item('Edit')));
  await expect.poll(() => panels().map(({ textContent }) => textContent)).toEqual(['UndoRedo']);
  await tap(middle(item('Edit')));
  await closed();
});

test('its menus take its size and colour, and it can be controlled', async () => {
  await renderThemed(ui({ root: { value: 'edit', size: '1', color: 'jade' } }));
  const menu = await opened();
  expect([boxOf(item('Edit')).height, boxOf(item('Undo')).height]).toEqual([24, 24]);
  expect(styleOf(menu).getPropertyValue('--accent-9')).toBe(styleOf(menu).getPropertyValue('--jade-9'));
});
