import { StrictMode } from 'react';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { takeWarnings } from '../../../tests/helpers/warnings.ts';
import { Button } from '../Button/Button.tsx';
import * as Popover from '../Popover/Popover.tsx';
import {
  boxOf,
  click,
  DIALOG,
  find,
  gone,
  middle,
  mouse,
  pause,
  settled,
  shown,
  tap,
  text,
} from '../../../tests/helpers/overlays.tsx';
import { Toggle } from '../Toggle/Toggle.tsx';
import * as Toolbar from '../Toolbar/Toolbar.tsx';
import { Tooltip } from './Tooltip.tsx';

const ui = ({ children = <Button>Save</Button>, ...props }: any = {}) => (
  <div style={{ padding: 200 }}>
    <button>Before</button>
    <Tooltip content="Saves a draft" delayDuration={0} {...props}>
      {children}
    </Tooltip>
  </div>
);

const TIP = '[role=tooltip]';
const AWAY = { x: 800, y: 700 };
const NEVER = 600_000;

beforeEach(() => mouse('move', AWAY));

conformance('Tooltip', (props) => ui({ ...props, open: true }));

test('opens on hover, describes its trigger, and never remounts it', async () => {
  const onOpenChange = vi.fn();
  await renderThemed(
    <StrictMode>{ui({ onOpenChange, children: <Button aria-description="Own">Save</Button> })}</StrictMode>,
  );
  const trigger = text('Save').element();
  const { childElementCount } = document.body;
  await text('Save').hover();
  await shown(TIP);
  expect(trigger).toHaveAccessibleDescription('Saves a draft');
  await mouse('move', AWAY);
  await gone(TIP);
  expect(text('Save').element()).toBe(trigger);
  expect(trigger).not.toHaveAttribute('aria-describedby');
  expect(document.body.childElementCount).toBe(childElementCount);
  expect(onOpenChange.mock.calls).toEqual([[true], [false]]);
});

test('waits for its delay, which it skips beside another tooltip, with no provider', async () => {
  await renderThemed(
    <div style={{ padding: 200 }}>
      <Tooltip content="One" delayDuration={0} skipDelayDuration={0}>
        <Button>Quick</Button>
      </Tooltip>
      <Tooltip content="Two" delayDuration={NEVER} skipDelayDuration={NEVER}>
        <Button>Warm</Button>
      </Tooltip>
      <Tooltip content="Three" delayDuration={NEVER} skipDelayDuration={1}>
        <Button>Cold</Button>
      </Tooltip>
    </div>,
  );
  const tips = () =>
    [...document.querySelectorAll<HTMLElement>(TIP)].map((tip) => `${tip.textContent} ${tip.dataset.state}`);
  await text('Cold').hover();
  await pause(50);
  expect(tips()).toEqual([]);
  await text('Quick').hover();
  await expect.poll(tips).toEqual(['One delayed-open']);
  await text('Warm').hover();
  await expect.poll(tips).toEqual(['Two instant-open']);
  await mouse('move', AWAY);
  await gone(TIP);
  await text('Warm').hover();
  await expect.poll(tips).toEqual(['Two instant-open']);
});

test('the pointer can rest on the way to it, and on it', async () => {
  await renderThemed(ui());
  await text('Save').hover();
  const tip = await shown(TIP);
  for (const at of [{ ...middle(tip), y: boxOf(text('Save')).top - 2 }, middle(tip)]) {
    await mouse('move', at);
    await pause(130);
    expect(tip.dataset.state).not.toBe('closed');
  }
});

test('disableHoverableContent closes it as the pointer leaves', async () => {
  await renderThemed(ui({ disableHoverableContent: true }));
  await text('Save').hover();
  await mouse('move', middle(await shown(TIP)));
  await gone(TIP);
  expect(text('Save').element()).not.toHaveAttribute('aria-describedby');
});

test('a click closes it until the pointer has left', async () => {
  const onClick = vi.fn();
  await renderThemed(ui({ children: <Button onClick={onClick}>Save</Button> }));
  await text('Save').hover();
  await shown(TIP);
  const at = middle(text('Save'));
  await click(at);
  await mouse('move', { ...at, x: at.x + 3 });
  await gone(TIP);
  expect(onClick).toHaveBeenCalledOnce();
});

test.for(['{Escape}', '{Enter}', '{Shift>}{Tab}{/Shift}'])(
  'Tab opens it at once, and %s closes it',
  async (key) => {
    await renderThemed(ui({ delayDuration: NEVER }));
    text('Before').element().focus();
    await userEvent.tab();
    expect((await shown(TIP)).dataset.state).toBe('instant-open');
    await userEvent.keyboard(key);
    await gone(TIP);
  },
);

test.for([
  ['ltr', '{ArrowRight}'],
  ['rtl', '{ArrowLeft}'],
] as const)('arrow keys in a toolbar open it, %s', async ([dir, key]) => {
  await renderThemed(
    <Toolbar.Root aria-label="Format">
      {['Bold', 'Italic'].map((name) => (
        <Tooltip key={name} content={`Make ${name}`}>
          <Toolbar.Button>{name}</Toolbar.Button>
        </Tooltip>
      ))}
    </Toolbar.Root>,
    { dir },
  );
  text('Bold').element().focus();
  await userEvent.keyboard(key);
  expect(await shown(TIP)).toHaveTextContent('Make Italic');
});

test('survives the scroll that Tab causes, but not one under the pointer', async () => {
  onTestFinished(() => scrollTo(0, 0));
  await renderThemed(ui({ children: <Button style={{ marginBlock: 2000, display: 'flex' }}>Save</Button> }));
  text('Before').element().focus();
  await userEvent.tab();
  expect((await shown(TIP)).dataset.state).toBe('instant-open');
  await userEvent.keyboard('{Escape}');
  await gone(TIP);
  await text('Save').hover();
  await shown(TIP);
  scrollBy(0, 2);
  await gone(TIP);
});

test.for([
  [
    'a disabled button',
    <Button key="" disabled>
      Save
    </Button>,
  ],
  ['plain text', 'Save'],
])('works around %s', async ([, children]) => {
  await renderThemed(ui({ children }));
  await mouse('move', middle(text('Save')));
  expect(await shown(TIP)).toHaveTextContent('Saves a draft');
  await mouse('move', AWAY);
  await gone(TIP);
});

test('plain text is a tab stop', async () => {
  await renderThemed(ui({ children: 'Save' }));
  text('Before').element().focus();
  await userEvent.tab();
  await expect.element(text('Save')).toHaveAccessibleDescription('Saves a draft');
});

test('a tap opens it only with openOnTap, and another closes it', async () => {
  const onOpenChange = vi.fn();
  const { rerender } = await renderThemed(ui({ onOpenChange }));
  await tap(middle(text('Save')));
  await expect.element(text('Save')).toHaveFocus();
  expect(onOpenChange).not.toHaveBeenCalled();
  await rerender(ui({ openOnTap: true }));
  for (const at of [middle(text('Save')), AWAY]) {
    await tap(middle(text('Save')));
    await shown(TIP);
    await tap(at);
    await gone(TIP);
  }
});

test('a checked or open control looks the same inside it', async () => {
  const controls = (wrap: (control: any) => any) => (
    <div>
      {wrap(<Toggle pressed>Pin</Toggle>)}
      <Popover.Root open>
        {wrap(
          <Popover.Trigger>
            <Button>Filter</Button>
          </Popover.Trigger>,
        )}
      </Popover.Root>
    </div>
  );
  await renderThemed(
    <>
      {controls((control) => control)}
      {controls((control) => (
        <Tooltip open content="Tip">
          {control}
        </Tooltip>
      ))}
    </>,
  );
  await settled();
  for (const name of ['Pin', 'Filter']) {
    const [bare, wrapped] = text(name)
      .elements()
      .map((node) => [node.getAttribute('data-state'), styleOf(node).backgroundColor, styleOf(node).color]);
    expect(wrapped).toEqual(bare);
  }
});

test('controlled, it only asks', async () => {
  const onOpenChange = vi.fn();
  await renderThemed(ui({ open: false, onOpenChange }));
  for (const count of [1, 2]) {
    await text('Save').hover();
    await expect.poll(() => onOpenChange).toHaveBeenCalledTimes(count);
    await mouse('move', AWAY);
  }
  expect(onOpenChange.mock.calls).toEqual([[true], [true]]);
  expect(find(TIP)).toBeNull();
});

test('with empty content nothing opens', async () => {
  const onOpenChange = vi.fn();
  await renderThemed(ui({ content: '', onOpenChange }));
  await text('Save').hover();
  await pause(30);
  expect(onOpenChange).not.toHaveBeenCalled();
});

test.for([
  ['top', 0, 1],
  ['right', -1, 0],
  ['bottom', 0, -1],
  ['left', 1, 0],
] as const)('on the %s it grows out of its trigger', async ([side, x, y]) => {
  await renderThemed(ui({ side, skipDelayDuration: 0, style: { animationPlayState: 'paused' } }));
  await text('Save').hover();
  await expect.poll(() => find(TIP)?.getAnimations().length).toBe(1);
  const tip = find(TIP)!;
  tip.getAnimations()[0]!.currentTime = 0;
  const { e, f } = new DOMMatrix(styleOf(tip).transform);
  expect([tip.dataset.side, Math.sign(e), Math.sign(f)]).toEqual([side, x, y]);
});

test('takes align and drops its arrow', async () => {
  await renderThemed(ui({ open: true, align: 'end', arrow: false }));
  const tip = await shown(TIP);
  expect(tip.querySelector('svg')).toBeNull();
  expect(boxOf(tip).right).toBeCloseTo(boxOf(text('Save')).right, -0.3);
  expect(boxOf(tip).bottom).toBeCloseTo(boxOf(text('Save')).top - 4, -0.3);
});

test("force-mounted and closed, it leaves a dialog's Escape alone", async () => {
  await renderThemed(DIALOG.ui({ root: { defaultOpen: true }, children: ui({ forceMount: true }) }));
  await shown(TIP);
  await userEvent.keyboard('{Escape}');
  await expect.element(page.getByRole('dialog')).not.toBeInTheDocument();
});

test('warns inside a Trigger', async () => {
  await renderThemed(
    <Popover.Root>
      <Popover.Trigger>
        <Tooltip content="Tip">
          <Button>Filter</Button>
        </Tooltip>
      </Popover.Trigger>
    </Popover.Root>,
  );
  expect(takeWarnings()).toEqual([expect.stringContaining('Put the Tooltip around the Trigger')]);
});
