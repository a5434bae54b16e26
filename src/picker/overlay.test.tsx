import axe from 'axe-core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { colorIn, styleOf } from '../../tests/helpers/browser.ts';
import { renderThemed } from '../../tests/helpers/render.tsx';
import { Theme } from '../theme/Theme.tsx';
import * as Dialog from '../components/Dialog/Dialog.tsx';
import { Tooltip } from '../components/Tooltip/Tooltip.tsx';
import {
  boxOf,
  click,
  expectOnScreen,
  middle,
  mouse,
  scrollByTouch,
  settled,
  tap,
} from '../../tests/helpers/menus.tsx';
import { closed, control, list, opened, option, PICKERS } from '../../tests/helpers/pickers.tsx';

const MANY = Array.from({ length: 60 }, (_, index) => `Item ${index}`);
const shown = () => control.element().value || control.element().textContent;

function TallPage({ children }) {
  return <div style={{ padding: '300px 100px 2000px' }}>{children}</div>;
}

describe.each(PICKERS)('$name', ({ Picker }) => {
  test('a touch scroll opens nothing, and taps open and choose', async () => {
    onTestFinished(() => scrollTo(0, 0));
    await renderThemed(
      <TallPage>
        <Picker />
      </TallPage>,
    );
    await scrollByTouch(middle(control));
    expect(list.query()).toBeNull();
    await tap(middle(control));
    await opened();
    await tap(middle(option('Cherry')));
    await closed();
    expect(shown()).toBe('Cherry');
  });

  test.each(['ltr', 'rtl'])('long labels stay on a 320px screen, %s', async (dir) => {
    await page.viewport(320, 480);
    const labels = MANY.map((label) => `${label} ${'Donaudampfschifffahrt'.repeat(3)} and more`);
    await renderThemed(<Picker labels={labels} defaultValue={labels[0]} />, { dir });
    expect(document.documentElement.scrollWidth).toBe(320);
    await control.click();
    await opened();
    expectOnScreen(list.element());
    await userEvent.keyboard('{End}');
    const last = page.getByRole('option').last();
    await expect.element(last).toHaveAttribute('data-highlighted');
    await expect.element(last).toBeInViewport({ ratio: 0.99 });
    expect(last.element().scrollWidth).toBe(last.element().clientWidth);
  });

  // This browser hides scrollbars. A padded body shows whether the lock is the one that keeps their space.
  test('nothing on the page moves as it opens', async () => {
    await renderThemed(
      <TallPage>
        <style>{'body { max-width: 600px; margin: 0 auto; padding: 20px }'}</style>
        <i style={{ position: 'fixed', top: 0, right: 0 }}>Corner</i>
        <center>
          <Picker />
        </center>
      </TallPage>,
    );
    const boxes = () => [page.getByText('Corner'), control].map((each) => boxOf(each).toJSON());
    const before = boxes();
    await control.click();
    await opened();
    expect(boxes()).toEqual(before);
  });

  test('in a Dialog it is on top, scrolls by wheel, closes first, and keeps Tab inside', async () => {
    await renderThemed(
      <Dialog.Root defaultOpen>
        <Dialog.Content>
          <Dialog.Title>Order</Dialog.Title>
          <Dialog.Description>What to send.</Dialog.Description>
          <button>First</button>
          <Picker labels={MANY} />
        </Dialog.Content>
      </Dialog.Root>,
    );
    await settled();
    await control.click();
    await opened();
    const top = boxOf(option('Item 0')).top - boxOf(list).top;
    await mouse('wheel', middle(list), { deltaX: 0, deltaY: 600 });
    await expect.poll(() => boxOf(option('Item 0')).top - boxOf(list).top).toBeLessThan(top - 50);
    await option('Item 25').click();
    await closed();
    expect(shown()).toBe('Item 25');

    for (const key of ['{Escape}', '{Tab}']) {
      await userEvent.keyboard('{ArrowDown}');
      await expect.element(option('Item 25')).toHaveAttribute('data-highlighted');
      await userEvent.keyboard(key);
      if (key === '{Escape}') await closed();
    }
    await expect.element(page.getByRole('button', { name: 'First' })).toHaveFocus();
    await userEvent.keyboard('{Escape}');
    await expect.element(page.getByRole('dialog')).not.toBeInTheDocument();
  });

  test('in a Tooltip it looks and works the same', async () => {
    const looks = [];
    for (const wrap of [undefined, (child) => <Tooltip content="What to send">{child}</Tooltip>]) {
      const { unmount } = await renderThemed(<Picker wrap={wrap} control={{ className: 'frame' }} />);
      await userEvent.keyboard('{Tab}');
      if (wrap) await expect.element(page.getByRole('tooltip')).toBeVisible();
      await userEvent.keyboard('{ArrowDown}');
      await opened();
      const { background, boxShadow, color, width } = styleOf(document.querySelector('.frame'));
      looks.push({ background, boxShadow, color, width, list: boxOf(list).toJSON() });
      await expect.element(option('Apple')).toHaveAttribute('data-highlighted');
      await userEvent.keyboard('{Enter}');
      await closed();
      await unmount();
    }
    expect(looks[1]).toEqual(looks[0]);
  });

  test('open, it passes axe', async () => {
    await renderThemed(
      <>
        <Picker defaultValue="Cherry" control={{ 'aria-label': 'Fruit' }} />
        <button>Next</button>
      </>,
    );
    await control.click();
    await opened();
    const { violations } = await axe.run(document.body, { runOnly: ['wcag2a', 'wcag2aa', 'wcag22aa'] });
    expect(violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`)).toEqual([]);
  });

  test('a click outside closes it, and the page works again', async () => {
    await renderThemed(
      <>
        <input aria-label="Note" />
        <TallPage>
          <Picker />
        </TallPage>
      </>,
    );
    await control.click();
    await opened();
    await click({ x: 600, y: 100 });
    await expect.element(list).not.toBeInTheDocument();
    await page.getByRole('textbox').click();
    await expect.element(page.getByRole('textbox')).toHaveFocus();
  });

  test('its list has the Theme of its control', async () => {
    await renderThemed(
      <Theme appearance="dark" accentColor="grass" dir="rtl">
        <Picker />
      </Theme>,
    );
    await control.click();
    await opened();
    for (const color of ['var(--accent-9)', 'var(--gray-12)'])
      expect(colorIn(list.element(), color)).toBe(colorIn(control.element().parentElement, color));
    expect(styleOf(list).direction).toBe('rtl');
  });
});

test.for(PICKERS.slice(0, 2))(
  'in $name a mouse can press, drag and release to choose',
  async ({ Picker }) => {
    await renderThemed(
      <TallPage>
        <Picker />
      </TallPage>,
    );
    await mouse('move', middle(control));
    await mouse('down', middle(control));
    await opened();
    await mouse('move', middle(option('Lemon')), { button: 'left' });
    await mouse('up', middle(option('Lemon')));
    await closed();
    expect(shown()).toBe('Lemon');
  },
);
