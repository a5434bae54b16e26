import { createDropdownMenuScope } from 'radix-ui/dropdown-menu';
import { StrictMode } from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { Button } from '../Button/Button.tsx';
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
  settled,
  tap,
  text,
} from '../../../tests/helpers/menus.tsx';
import * as Menu from './DropdownMenu.tsx';

const ui = ({ root, trigger, content, onSelect }: any = {}) => (
  <Menu.Root {...root}>
    <Menu.Trigger {...trigger}>{trigger?.children ?? <Button>Actions</Button>}</Menu.Trigger>
    <Menu.Content {...content}>
      {content?.children ?? (
        <>
          <Menu.Item onSelect={onSelect}>Edit</Menu.Item>
          <Menu.Item>Delete</Menu.Item>
        </>
      )}
    </Menu.Content>
  </Menu.Root>
);

conformance('DropdownMenu.Trigger', (trigger) => ui({ trigger }), { asChild: <a href="#top" /> });
conformance('DropdownMenu.TriggerIcon', (props) => <Menu.TriggerIcon {...props} />);
conformance('DropdownMenu.Content', (content) => ui({ root: { defaultOpen: true }, content }), {
  asChild: <section />,
});

const trigger = text('Actions');

test.for([
  [' ', 'Edit'],
  ['{ArrowDown}', 'Edit'],
  ['{ArrowUp}', 'Delete'],
] as const)('"%s" opens it on %s', async ([key, name]) => {
  await renderThemed(<StrictMode>{ui()}</StrictMode>);
  await userEvent.tab();
  await userEvent.keyboard(key);
  await focused(item(name));
});

test('a held Enter opens it and chooses nothing', async () => {
  const onSelect = vi.fn();
  await renderThemed(ui({ onSelect }));
  await userEvent.tab();
  await userEvent.keyboard('{Enter>4/}');
  await focused(item('Edit'));
  expect(onSelect).not.toHaveBeenCalled();
});

test('the trigger names the menu, sits above it and is never remounted', async () => {
  await renderThemed(
    <div style={{ padding: 50 }}>{ui({ trigger: { children: <Button id="own">Actions</Button> } })}</div>,
  );
  const button = trigger.element();
  expect(button).toHaveAttribute('aria-haspopup', 'menu');
  await trigger.click();
  const menu = await opened();
  expect(menu).toHaveFocus();
  expect(menu).toHaveAccessibleName('Actions');
  expect(button).toHaveAttribute('aria-expanded', 'true');
  expect(button).toHaveAttribute('aria-controls', menu.id);
  expect([menu.dataset.state, menu.dataset.side, menu.dataset.align]).toEqual(['open', 'bottom', 'start']);
  expect([boxOf(menu).x, boxOf(menu).y]).toEqual([boxOf(button).x, boxOf(button).bottom + 4]);
  expect(styleOf(menu).getPropertyValue('--radix-dropdown-menu-content-transform-origin')).toBe('0% 0px');
  await click(middle(button));
  await closed();
  expect(trigger.element()).toBe(button);
  await focused(trigger);
});

test('a click without a pointer, as from a screen reader, opens it', async () => {
  await renderThemed(ui());
  (trigger.element() as HTMLElement).click();
  await focused(item('Edit'));
});

test('a disabled child keeps it closed', async () => {
  const onOpenChange = vi.fn();
  await renderThemed(
    ui({ root: { onOpenChange }, trigger: { children: <Button disabled>Actions</Button> } }),
  );
  await click(middle(trigger));
  expect(onOpenChange).not.toHaveBeenCalled();
});

test('press, drag and release chooses an item', async () => {
  const onSelect = vi.fn();
  await renderThemed(ui({ onSelect }));
  await mouse('move', middle(trigger));
  await mouse('down', middle(trigger));
  await opened();
  await mouse('move', middle(item('Edit')), { button: 'left' });
  await mouse('up', middle(item('Edit')));
  await closed();
  expect(onSelect).toHaveBeenCalledOnce();
});

test('a click chooses nothing when the menu opens under the pointer', async () => {
  const onSelect = vi.fn();
  await renderThemed(<div style={{ padding: 50 }}>{ui({ onSelect, content: { sideOffset: -40 } })}</div>);
  const at = middle(trigger);
  await mouse('down', at);
  await opened();
  expect(document.elementFromPoint(at.x, at.y)).toBe(item('Edit').element());
  await mouse('up', at);
  expect(onSelect).not.toHaveBeenCalled();
  await click(at);
  expect(onSelect).toHaveBeenCalledOnce();
});

test('a touch scroll from the trigger opens nothing', async () => {
  const onOpenChange = vi.fn();
  onTestFinished(() => scrollTo(0, 0));
  await renderThemed(<div style={{ padding: '300px 0 2000px' }}>{ui({ root: { onOpenChange } })}</div>);
  await scrollByTouch(middle(trigger));
  expect(onOpenChange).not.toHaveBeenCalled();
});

test('a tap opens it, and a tap outside only closes it', async () => {
  const onClick = vi.fn();
  const onSelect = vi.fn();
  await renderThemed(
    <>
      {ui({ onSelect })}
      <button style={{ marginLeft: 200 }} onClick={onClick}>
        behind
      </button>
    </>,
  );
  await tap(middle(trigger));
  await opened();
  await tap(middle(text('behind')));
  await closed();
  expect(onClick).not.toHaveBeenCalled();
  await tap(middle(trigger));
  await opened();
  await tap(middle(item('Edit')));
  await closed();
  expect(onSelect).toHaveBeenCalledOnce();
});

test.for([true, false])('with modal %s, a click outside closes it', async (modal) => {
  await renderThemed(
    <>
      {ui({ root: { modal } })}
      <input style={{ marginLeft: 200 }} />
    </>,
  );
  const input = page.getByRole('textbox').element();
  await trigger.click();
  await opened();
  expect(!!input.closest('[aria-hidden=true]')).toBe(modal);
  await click(middle(input));
  await closed();
  await expect.element(modal ? trigger : input).toHaveFocus();
  expect(styleOf(document.body).pointerEvents).toBe('auto');
});

test('it can be controlled', async () => {
  const onOpenChange = vi.fn();
  const { rerender } = await renderThemed(ui({ root: { open: false, onOpenChange } }));
  await trigger.click();
  expect(panels()).toEqual([]);
  await rerender(ui({ root: { open: true, onOpenChange } }));
  const menu = await opened();
  await userEvent.keyboard('{Escape}');
  expect(onOpenChange.mock.calls).toEqual([[true], [false]]);
  expect(menu.dataset.state).toBe('open');
});

test('onCloseAutoFocus can send focus elsewhere', async () => {
  const onCloseAutoFocus = (event: Event) => {
    event.preventDefault();
    text('next').element().focus();
  };
  const onFocus = vi.fn();
  await renderThemed(
    <>
      {ui({ trigger: { onFocus }, content: { onCloseAutoFocus } })}
      <button>next</button>
    </>,
  );
  await trigger.click();
  await item('Edit').click();
  await focused(text('next'));
  expect(onFocus).not.toHaveBeenCalled();
});

test('a field inside keeps the focus that it takes', async () => {
  await renderThemed(ui({ content: { children: <input autoFocus /> } }));
  await trigger.click();
  await opened();
  await focused(page.getByRole('textbox'));
  await userEvent.keyboard('{Escape}');
  await focused(trigger);
});

test('in a corner it flips, and a long list scrolls to its last item', async () => {
  const items = Array.from({ length: 60 }, (_, index) => ({ label: `Choice number ${index}` }));
  await renderThemed(
    <div style={{ position: 'fixed', right: 0, bottom: 0 }}>{ui({ content: { items } })}</div>,
  );
  await userEvent.tab();
  await userEvent.keyboard('{ArrowUp}');
  const menu = await opened();
  expect(menu.dataset.side).toBe('top');
  expectOnScreen(menu);
  await focused(item('Delete'));
  expectOnScreen(item('Delete').element());
});

test('an explicit Portal is harmless, and gives its container', async () => {
  const container = document.body.appendChild(document.createElement('div'));
  // It comes before the app, whose background would cover the menu.
  container.style.cssText = 'position: relative; z-index: 1';
  onTestFinished(() => container.remove());
  await renderThemed(
    <Menu.Root defaultOpen>
      <Menu.Trigger>Actions</Menu.Trigger>
      <Menu.Portal container={container}>
        <Menu.Content items={[{ label: 'More', items: [{ label: 'Copy' }] }]} />
      </Menu.Portal>
    </Menu.Root>,
  );
  await item('More').click();
  await opened(2);
  expect(container.querySelectorAll('[role=menu]')).toHaveLength(2);
});

test('under forceMount a closed menu leaves the page alone, and focus still moves', async () => {
  await renderThemed(ui({ content: { forceMount: true } }));
  const menu = await opened();
  expect(menu.dataset.state).toBe('closed');
  expect(document.body).toHaveFocus();
  expect(document.elementsFromPoint(middle(menu).x, middle(menu).y)).not.toContain(menu.parentElement);
  await page.getByRole('button').click();
  await expect.element(menu).toHaveFocus();
  await userEvent.keyboard('{Escape}');
  await focused(trigger);
  await settled();
  expect(panels()).toEqual([menu]);
  expect(styleOf(document.body).overflow).toBe('visible');
});

test('a scope keeps a menu that is built on it apart from one around it', async () => {
  const useScope = createDropdownMenuScope();
  function Scoped() {
    const scope = useScope(undefined);
    return (
      <Menu.Root {...scope}>
        <Menu.Root>
          <Menu.Trigger {...scope}>Actions</Menu.Trigger>
          <Menu.Content items={[{ label: 'Plain' }]} />
        </Menu.Root>
        <Menu.Content {...scope} items={[{ label: 'More', items: [{ label: 'Copy' }] }]}>
          <Menu.CheckboxItem {...scope} checked shortcut="S" />
        </Menu.Content>
      </Menu.Root>
    );
  }
  await renderThemed(<Scoped />);
  await trigger.click();
  await item('More').click();
  await item('Copy').click();
  await closed();
});

test('a closed menu renders no content and adds no listener to the document', async () => {
  const Probe = vi.fn(() => null);
  await renderThemed(null);
  const listen = vi.spyOn(document, 'addEventListener');
  await renderThemed(ui({ content: { children: <Probe /> } }));
  expect([Probe.mock.calls, listen.mock.calls]).toEqual([[], []]);
});
