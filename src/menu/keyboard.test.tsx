import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { renderThemed } from '../../tests/helpers/render.tsx';
import { Item, Sub, SubContent, SubTrigger } from '../components/DropdownMenu/DropdownMenu.tsx';
import {
  boxOf,
  closed,
  expectOnScreen,
  focused,
  item,
  KINDS,
  middle,
  mouse,
  openByKey,
  opened,
  text,
} from '../../tests/helpers/menus.tsx';

const items = (onSelect?: () => void) => (
  <>
    <Item icon="✏️" onSelect={onSelect}>
      Edit
    </Item>
    <Item disabled>Duplicate</Item>
    <Sub>
      <SubTrigger>Share</SubTrigger>
      <SubContent>
        <Item onSelect={onSelect}>Email</Item>
        <Item>Link</Item>
      </SubContent>
    </Sub>
    <Item>Delete</Item>
  </>
);

async function press(key: string, name: string) {
  await userEvent.keyboard(key);
  await focused(item(name));
}

describe.for(KINDS)('$name', (kind) => {
  test.for([
    ['ltr', '{ArrowRight}', '{ArrowLeft}'],
    ['rtl', '{ArrowLeft}', '{ArrowRight}'],
  ] as const)('follows the keyboard table, %s', async ([dir, inward, outward]) => {
    await renderThemed(<div style={{ margin: '0 400px' }}>{kind.ui(items())}</div>, { dir });
    const menu = await openByKey(kind);
    await focused(item('Edit'));
    await press('{ArrowDown}', 'Share');
    await press('{End}', 'Delete');
    await press('{ArrowUp}', 'Share');
    await press('{Home}', 'Edit');
    await press('d', 'Delete');
    await press('{ArrowUp}', 'Share');

    await press(inward, 'Email');
    const submenu = await opened(2);
    expect(boxOf(submenu).x > boxOf(menu).x).toBe(dir === 'ltr');
    expect(boxOf(item('Email')).y).toBeCloseTo(boxOf(item('Share')).y, 0);
    await press('{ArrowDown}', 'Link');
    await press(outward, 'Share');
    await opened(1);

    await press('{Enter}', 'Email');
    await press('{Escape}', 'Share');
    await opened(1);
    await userEvent.keyboard('{Escape}');
    await focused(text('Actions'));
    await closed();
  });

  test('Enter and Space choose, close every level and return focus', async () => {
    const onSelect = vi.fn();
    await renderThemed(kind.ui(items(onSelect), { loop: true }));
    await openByKey(kind);
    await press('{ArrowUp}', 'Delete');
    await press('{ArrowDown}', 'Edit');
    await userEvent.keyboard(' ');
    await closed();
    await focused(text('Actions'));

    await openByKey(kind);
    await press('{ArrowDown}', 'Share');
    await press(' ', 'Email');
    await userEvent.keyboard('{Enter}');
    await closed();
    await focused(text('Actions'));
    expect(onSelect).toHaveBeenCalledTimes(2);
  });

  test('Tab closes it and moves on from the trigger, from a submenu too', async () => {
    await renderThemed(
      <>
        <button>before</button>
        {kind.ui(items())}
        <button>after</button>
        <button>last</button>
      </>,
    );
    await openByKey(kind);
    await userEvent.tab();
    await closed();
    await focused(text('after'));

    await openByKey(kind);
    await press('{ArrowDown}', 'Share');
    await press('{Enter}', 'Email');
    await userEvent.tab();
    await closed();
    await focused(text('after'));

    await openByKey(kind);
    await userEvent.tab({ shift: true });
    await closed();
    await focused(text(kind.name === 'Menubar' ? 'before' : 'Actions'));
  });

  test.for(['ltr', 'rtl'] as const)('long labels stay on screen at 320px, %s', async (dir) => {
    await page.viewport(320, 400);
    const label = 'Move to the folder of quarterly reports and their appendices';
    const many = Array.from({ length: 30 }, (_, index) => ({ label: `${label} ${index}` }));
    const { unmount } = await renderThemed(kind.ui(null, { items: [{ label, items: many }] }), { dir });
    // Before the next test resizes the window under the open menu.
    onTestFinished(unmount);
    expectOnScreen(await openByKey(kind));
    // The submenu opens, and then scrolls, under a pointer that is at rest.
    await mouse('move', middle(item(label)));
    await press('{Enter}', `${label} 0`);
    expectOnScreen(await opened(2));
    await press('{End}', `${label} 29`);
    expectOnScreen(item(`${label} 29`).element());
  });
});
