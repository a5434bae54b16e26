import { useState, type CSSProperties } from 'react';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { colorIn, emulateMedia, styleOf } from '../helpers/browser.ts';
import { renderThemed } from '../helpers/render.tsx';
import { Theme } from '../../src/theme/Theme.tsx';
import { Button } from '../../src/components/Button/Button.tsx';
import { Inset } from '../../src/components/Inset/Inset.tsx';
import * as Popover from '../../src/components/Popover/Popover.tsx';
import {
  ALERT,
  boxOf,
  click,
  Controlled,
  DIALOG,
  expectOnScreen,
  find,
  focused,
  gone,
  HOVER_CARD,
  middle,
  MODAL_POPOVER,
  mouse,
  pause,
  POPOVER,
  scrollByTouch,
  SHEET,
  shown,
  tap,
  text,
  TOOLTIP,
} from '../helpers/overlays.tsx';

const ALL = [DIALOG, ALERT, POPOVER, HOVER_CARD, TOOLTIP];
const OPEN = { defaultOpen: true };
const tall = <div style={{ height: 2000 }}>Top</div>;
const isOnTop = (panel: Element) => {
  const { x, y } = middle(panel);
  return panel.contains(document.elementFromPoint(x, y));
};

// Most of these have nothing to do with animation, and need not wait for it.
beforeEach(() => emulateMedia({ 'prefers-reduced-motion': 'reduce' }));

test.for(ALL)('$name looks as it would at its trigger', async ({ ui }) => {
  const sample = (name: string) => (
    <span
      id={name}
      style={{
        display: 'block',
        color: 'var(--accent-9)',
        background: 'var(--gray-3)',
        borderRadius: 'var(--radius-3)',
        padding: 'var(--space-2)',
        margin: 'var(--own)',
      }}
    />
  );
  await renderThemed(
    <div className="dark">
      <Theme accentColor="jade" radius="large" dir="rtl">
        {sample('here')}
        {ui({ root: OPEN, children: sample('there') })}
      </Theme>
    </div>,
    { grayColor: 'sand', scaling: '110%', style: { '--own': '7px' } as CSSProperties },
  );
  const look = (node: Element) => {
    const { color, backgroundColor, borderRadius, padding, margin, direction, fontFamily } = styleOf(node);
    return { color, backgroundColor, borderRadius, padding, margin, direction, fontFamily };
  };
  const there = await shown('#there');
  expect(look(there)).toEqual(look(find('#here')!));
  expect(look(there)).toMatchObject({
    margin: '7px',
    direction: 'rtl',
    color: colorIn(there, 'var(--jade-9)'),
  });
});

test.for(ALL)('$name renders into a container', async ({ ui }) => {
  const container = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => container.remove());
  await renderThemed(ui({ root: OPEN, content: { container } }));
  expect(container).toContainElement(await shown('.panel'));
});

test.for([DIALOG, POPOVER, HOVER_CARD, TOOLTIP])(
  '$name leaves a force-mounted panel to the app',
  async ({ ui }) => {
    await renderThemed(ui({ content: { forceMount: true } }));
    await expect.poll(() => find('.panel')?.dataset.state).toBe('closed');
    expect(styleOf(find('.panel')!).animationName).toBe('none');
  },
);

test.for([DIALOG, POPOVER, HOVER_CARD])('an Inset reaches the edges of $name', async ({ ui }) => {
  await renderThemed(
    ui({
      root: OPEN,
      content: { size: '3' },
      children: (
        <Inset id="inset" style={{ height: 100 }}>
          Picture
        </Inset>
      ),
    }),
  );
  const panel = await shown('.panel');
  expect(boxOf(find('#inset')!).toJSON()).toEqual(boxOf(panel).toJSON());
  expect(styleOf(find('#inset')!).borderRadius).toBe('12px');
});

describe('touch', () => {
  const TAPPED = [DIALOG, POPOVER, TOOLTIP];
  const rootOf = (name: string) => (name === 'Tooltip' ? { openOnTap: true } : {});

  test.for([...TAPPED, HOVER_CARD])(
    'a scroll that starts on the trigger of $name opens nothing',
    async ({ name, ui }) => {
      onTestFinished(() => scrollTo(0, 0));
      const onOpenChange = vi.fn();
      await renderThemed(
        <div style={{ paddingBlock: '300px 2000px' }}>{ui({ root: { ...rootOf(name), onOpenChange } })}</div>,
      );
      await scrollByTouch(middle(text('Open')));
      await pause(50);
      expect(onOpenChange).not.toHaveBeenCalled();
    },
  );

  test.for(TAPPED)('a tap opens $name', async ({ name, ui }) => {
    await renderThemed(<div style={{ padding: 100 }}>{ui({ root: rootOf(name) })}</div>);
    await tap(middle(text('Open')));
    expect((await shown('.panel')).dataset.state).toMatch(/open/);
  });
});

describe('at 320px', () => {
  const words = 'A long sentence that has to wrap many times over. '.repeat(60);
  const TOO_BIG = { width: '900px', minWidth: '700px', maxWidth: '1000px' };

  test.for([POPOVER, HOVER_CARD, TOOLTIP])(
    '$name stays on screen on every side, and scrolls',
    async ({ ui }) => {
      await page.viewport(320, 480);
      for (const [side, size] of [
        ['top', {}],
        ['right', TOO_BIG],
        ['bottom', { ...TOO_BIG, height: '900px', maxHeight: '900px' }],
        ['left', {}],
      ] as const) {
        const { unmount } = await renderThemed(
          <div style={{ padding: '200px 120px' }}>
            {ui({
              root: OPEN,
              content: { side, ...size },
              children: (
                <>
                  {words}
                  <b>End</b>
                </>
              ),
            })}
          </div>,
        );
        expectOnScreen(await shown('.panel'));
        find('b')!.scrollIntoView();
        expectOnScreen(find('b')!);
        await unmount();
      }
    },
  );

  test.for([DIALOG, ALERT, SHEET])('all of $name can be reached', async ({ ui }) => {
    await page.viewport(320, 480);
    await renderThemed(
      ui({
        root: OPEN,
        content: TOO_BIG,
        children: (
          <>
            <i>Start</i>
            {words}
            <b>End</b>
          </>
        ),
      }),
    );
    const panel = await shown('.panel');
    expect(Math.min(boxOf(panel).left, 320 - boxOf(panel).right)).toBeGreaterThanOrEqual(0);
    expectOnScreen(find('i')!);
    await mouse('wheel', { x: 160, y: 240 }, { deltaX: 0, deltaY: 9000 });
    await expect.poll(() => boxOf(find('b')!).bottom).toBeLessThan(480);
  });
});

describe('focus returns', () => {
  beforeEach(() => emulateMedia({}));

  test.for([DIALOG, ALERT, POPOVER])(
    'to the plain button that opened $name, and the page takes clicks',
    async (kind) => {
      const onClick = vi.fn();
      await renderThemed(
        <>
          <Controlled kind={kind}>
            {kind === POPOVER && <Popover.Anchor virtualRef={{ current: document.body }} />}
            <input autoFocus />
          </Controlled>
          <Button onClick={onClick}>Other</Button>
        </>,
      );
      await text('Plain').click();
      await focused(page.getByRole('textbox'));
      await userEvent.keyboard('{Escape}');
      await focused(text('Plain'));
      await text('Other').click();
      expect(onClick).toHaveBeenCalledOnce();
    },
  );

  test('to the first opener after one dialog has replaced another', async () => {
    function Steps() {
      const [step, setStep] = useState(0);
      const root = (own: number) => ({ open: step === own, onOpenChange: () => setStep(0) });
      return (
        <>
          <Button onClick={() => setStep(1)}>Start</Button>
          {DIALOG.ui({
            root: root(1),
            label: null,
            content: { id: 'first' },
            children: <Button onClick={() => setStep(2)}>Next</Button>,
          })}
          {DIALOG.ui({ root: root(2), label: null, children: <Button>Finish</Button> })}
        </>
      );
    }
    await renderThemed(<Steps />);
    await text('Start').click();
    await text('Next').click();
    await gone('#first');
    await focused(text('Finish'));
    await userEvent.keyboard('{Escape}');
    await focused(text('Start'));
  });
});

test.for([TOOLTIP, HOVER_CARD])(
  'focus that a dialog moves does not open $name, and Tab does',
  async ({ ui }) => {
    await renderThemed(
      DIALOG.ui({
        children: (
          <>
            {ui({ label: 'First', content: { className: 'hint' } })}
            <Button>Second</Button>
          </>
        ),
      }),
    );
    text('Open').element().focus();
    await userEvent.keyboard('{Enter}');
    await focused(text('First'));
    await shown('.panel');
    expect(find('.hint')).toBeNull();
    await userEvent.keyboard('{Escape}');
    await focused(text('Open'));

    await userEvent.keyboard('{Enter}');
    await focused(text('First'));
    await userEvent.keyboard('{Tab}{Tab}');
    await shown('.hint');
    await userEvent.keyboard('{Escape}');
    await gone('.hint');
    expect(find('.panel')?.dataset.state).toBe('open');
  },
);

describe('one overlay inside another', () => {
  const PAIRS = [
    ...[DIALOG, ALERT, SHEET, POPOVER, HOVER_CARD, TOOLTIP].map((inner) => ({ outer: DIALOG, inner })),
    { outer: POPOVER, inner: DIALOG },
    { outer: MODAL_POPOVER, inner: POPOVER },
  ];

  test.for(PAIRS)(
    '$inner.name is on top of $outer.name, scrolls, and takes one Escape',
    async ({ outer, inner }) => {
      const content = { className: 'inner', maxHeight: '200px' };
      await renderThemed(
        outer.ui({ root: OPEN, children: inner.ui({ label: 'More', content, children: tall }) }),
      );
      await shown('.panel');
      await (inner === TOOLTIP || inner === HOVER_CARD ? text('More').hover() : text('More').click());
      const panel = await shown('.inner');
      expect(isOnTop(panel)).toBe(true);

      const { top } = boxOf(text('Top'));
      await mouse('move', middle(panel));
      await mouse('wheel', middle(panel), { deltaX: 0, deltaY: 100 });
      await expect.poll(() => boxOf(text('Top')).top).toBeLessThan(top);

      await userEvent.keyboard('{Escape}');
      await gone('.inner');
      expect(find('.panel')?.dataset.state).toBe('open');
      await userEvent.keyboard('{Escape}');
      await gone('.panel');
    },
  );

  test.for([POPOVER, MODAL_POPOVER])(
    "a click on a dialog's backdrop closes only the $name in it",
    async ({ ui }) => {
      const children = (
        <>
          {ui({ label: 'More', content: { className: 'inner' } })}
          <button aria-expanded aria-controls="section">
            Section
          </button>
          <p id="section">Open in place</p>
        </>
      );
      await renderThemed(DIALOG.ui({ root: OPEN, children }));
      await shown('.panel');
      await text('More').click();
      await shown('.inner');
      await click({ x: 5, y: 5 });
      await gone('.inner');
      expect(find('.panel')?.dataset.state).toBe('open');
      await click({ x: 5, y: 5 });
      await gone('.panel');
    },
  );

  test.for([DIALOG, POPOVER, TOOLTIP])(
    '$name is on top when it opens together with its dialog',
    async ({ ui }) => {
      await renderThemed(
        DIALOG.ui({ root: OPEN, children: ui({ root: OPEN, content: { className: 'inner' } }) }),
      );
      const inner = await shown('.inner');
      expect(inner.dataset.state).toMatch(/open/);
      expect(isOnTop(inner)).toBe(true);
      expect(inner.closest('[aria-hidden=true]')).toBeNull();
      await userEvent.keyboard('{Escape}');
      await gone('.inner');
      expect(find('.panel')?.dataset.state).toBe('open');
      await expect.poll(() => find('.panel')?.contains(document.activeElement)).toBe(true);
    },
  );
});

test.for([DIALOG, POPOVER])('a form in $name does not submit a form around its trigger', async ({ ui }) => {
  const outer = vi.fn();
  const inner = vi.fn((event) => event.preventDefault());
  await renderThemed(
    <form onSubmit={outer}>
      {ui({
        children: (
          <form onSubmit={inner}>
            <Button>Save</Button>
          </form>
        ),
      })}
    </form>,
  );
  await text('Open').click();
  await text('Save').click();
  expect(inner).toHaveBeenCalledOnce();
  expect(outer).not.toHaveBeenCalled();
});
