import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { colorIn, emulateMedia, styleOf } from '../../tests/helpers/browser.ts';
import { conformance } from '../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../tests/helpers/render.tsx';
import { takeWarnings } from '../../tests/helpers/warnings.ts';
import * as Menu from '../components/DropdownMenu/DropdownMenu.tsx';
import { boxOf, click, closed, focused, item, middle, opened, text } from '../../tests/helpers/menus.tsx';

const inMenu = (children: any, content?: Menu.ContentProps) => (
  <Menu.Root defaultOpen>
    <Menu.Trigger>Actions</Menu.Trigger>
    <Menu.Content {...content}>{children}</Menu.Content>
  </Menu.Root>
);

const inSub = (trigger?: object, content?: object) =>
  inMenu(
    <Menu.Sub open>
      <Menu.SubTrigger {...trigger} />
      <Menu.SubContent {...content} />
    </Menu.Sub>,
  );

conformance('DropdownMenu.Item', (props) => inMenu(<Menu.Item {...props} />), { asChild: <a href="#top" /> });
conformance('DropdownMenu.CheckboxItem', (props) => inMenu(<Menu.CheckboxItem {...props} />));
conformance('DropdownMenu.RadioItem', (props) => inMenu(<Menu.RadioItem value="a" {...props} />));
conformance('DropdownMenu.ItemIndicator', (props) => inMenu(<Menu.ItemIndicator forceMount {...props} />));
conformance('DropdownMenu.SubTrigger', (props) => inSub(props));
conformance('DropdownMenu.SubContent', (props) => inSub({}, props));
const { Group, RadioGroup, Label, Separator, Arrow, Shortcut } = Menu;
for (const [name, Part] of Object.entries<any>({ Group, RadioGroup, Label, Separator, Arrow, Shortcut })) {
  conformance(`DropdownMenu.${name}`, (props) => inMenu(<Part {...props} />));
}

function textStart(content: string) {
  const range = document.createRange();
  const walker = document.createTreeWalker(item(content).element(), NodeFilter.SHOW_TEXT);
  while (walker.nextNode())
    if (walker.currentNode.textContent === content) range.selectNode(walker.currentNode);
  return range.getBoundingClientRect().x;
}

test('icons and shortcuts stay out of the name, and inset lines text up with them', async () => {
  await renderThemed(
    inMenu(
      <>
        <Menu.Item icon="✂" shortcut="⌘ X">
          Cut
        </Menu.Item>
        <Menu.Item inset>
          Paste<Menu.Shortcut>⌘ V</Menu.Shortcut>
        </Menu.Item>
      </>,
    ),
  );
  await opened();
  expect(textStart('Paste')).toBeCloseTo(textStart('Cut'), 0);
  expect(boxOf(text('⌘ V')).right).toBeCloseTo(boxOf(text('⌘ X')).right, 0);
});

test('keepOpen lets several be chosen, and a mixed checkbox turns on', async () => {
  function Options() {
    const [checked, setChecked] = useState<boolean | 'indeterminate'>('indeterminate');
    const [value, setValue] = useState('name');
    return inMenu(
      <>
        <Menu.CheckboxItem keepOpen checked={checked} onCheckedChange={setChecked}>
          Hidden files
        </Menu.CheckboxItem>
        <Menu.RadioGroup value={value} onValueChange={setValue}>
          <Menu.RadioItem value="name">Name</Menu.RadioItem>
          <Menu.RadioItem value="size" keepOpen>
            <Menu.ItemIndicator>•</Menu.ItemIndicator>Size
          </Menu.RadioItem>
        </Menu.RadioGroup>
      </>,
    );
  }
  await renderThemed(<Options />);
  const checkbox = page.getByRole('menuitemcheckbox');
  await expect.element(checkbox).toHaveAttribute('aria-checked', 'mixed');
  await checkbox.click();
  await expect.element(checkbox).toBeChecked();
  const size = page.getByRole('menuitemradio', { name: 'Size', exact: true });
  await size.click();
  await expect.element(size).toBeChecked();
  await expect.element(text('•')).toBeVisible();
  expect(size.element().querySelector('svg')?.checkVisibility()).toBe(false);
  await page.getByRole('menuitemradio', { name: 'Name' }).click();
  await closed();
});

test('a disabled item does nothing, even as a link', async () => {
  const handler = vi.fn();
  await renderThemed(
    inMenu(
      <Menu.Item asChild disabled icon="→" onSelect={handler} onClick={handler}>
        <a href="#followed">Docs</a>
      </Menu.Item>,
    ),
  );
  const menu = await opened();
  await click(middle(item('Docs')));
  expect([handler.mock.calls, location.hash, menu.dataset.state]).toEqual([[], '', 'open']);
});

test('items as data give actions, headings, separators and submenus', async () => {
  const onSelect = vi.fn();
  const items = [
    { type: 'label', label: 'File' },
    { label: '<b>Open</b>', shortcut: '⌘ O', id: 7 },
    false,
    { label: 'Print', disabled: true },
    { type: 'separator' },
    { label: 'More', items: [{ label: 'Delete', danger: true, onSelect }] },
  ] as const;
  await renderThemed(inMenu(<Menu.Item>Help</Menu.Item>, { items }));
  expect((await opened()).textContent).toBe('File<b>Open</b>⌘ OPrintMoreHelp');
  expect(item('<b>Open</b>').element().id).toBe('');
  await expect.element(item('Print')).toBeDisabled();
  await expect.element(page.getByRole('separator')).toBeInTheDocument();
  await item('More').hover();
  const submenu = await opened(2);
  expect(styleOf(item('Delete')).color).toBe(colorIn(submenu, 'var(--red-text)'));
  await item('Delete').click();
  expect(onSelect).toHaveBeenCalledOnce();
  await closed();
});

test.for([
  ['1', 24, 4, '12px'],
  ['2', 32, 8, '14px'],
] as const)('size %s has the boxes of Radix Themes, in submenus too', async ([size, row, padding, font]) => {
  await renderThemed(
    inMenu(
      <Menu.Sub open>
        <Menu.SubTrigger>More</Menu.SubTrigger>
        <Menu.SubContent>
          <Menu.Item>Copy</Menu.Item>
        </Menu.SubContent>
      </Menu.Sub>,
      { size },
    ),
  );
  const submenu = await opened(2);
  expect([boxOf(item('More')).height, boxOf(item('Copy')).height]).toEqual([row, row]);
  expect(boxOf(submenu).height).toBe(row + 2 * padding);
  expect(styleOf(item('Copy')).fontSize).toBe(font);
});

test.for([
  ['solid', 'var(--red-solid)'],
  ['soft', 'var(--red-a4)'],
] as const)('%s highlights an item in its own colour', async ([variant, fill]) => {
  await renderThemed(inMenu(<Menu.Item danger>Delete</Menu.Item>, { variant, color: 'cyan' }));
  const menu = await opened();
  await userEvent.keyboard('{ArrowDown}');
  await focused(item('Delete'));
  expect(styleOf(item('Delete')).backgroundColor).toBe(
    colorIn(menu, `color-mix(in srgb, ${fill} 100%, transparent)`),
  );
});

test('forced colours keep the edge and the highlight', async () => {
  await emulateMedia({ 'forced-colors': 'active' });
  await renderThemed(inMenu(<Menu.Item>Copy</Menu.Item>));
  const menu = await opened();
  await userEvent.keyboard('{ArrowDown}');
  await focused(item('Copy'));
  expect(styleOf(menu).borderTopWidth).toBe('1px');
  expect(styleOf(item('Copy')).backgroundColor).toBe(colorIn(menu, 'Highlight'));
});

test('a part out of place warns, and the rest renders', async () => {
  await renderThemed(
    <>
      <Menu.Trigger>Lost</Menu.Trigger>
      <Menu.Content />
      <Menu.Item />
      <Menu.Sub />
      <Menu.Arrow />
      {inMenu(
        <>
          <Menu.SubTrigger />
          <Menu.SubContent />
        </>,
      )}
    </>,
  );
  await opened();
  expect(document.body.textContent).toContain('Lost');
  expect(takeWarnings().map((warning) => /has no (\w+)/.exec(warning)?.[1])).toEqual([
    'Root',
    'Content',
    'Sub',
  ]);
});
