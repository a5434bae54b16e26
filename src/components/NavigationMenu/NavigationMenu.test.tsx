import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import {
  boxOf,
  click,
  expectOnScreen,
  focused,
  middle,
  mouse,
  settled,
  tap,
} from '../../../tests/helpers/menus.tsx';
import * as Nav from './NavigationMenu.tsx';

const stay = (event: any) => event.preventDefault();

const ui = ({ root, list, item, trigger, content, link, indicator, viewport, inside }: any = {}) => (
  <div style={{ margin: '0 20vw' }} onClick={stay}>
    <Nav.Root {...root}>
      <button aria-expanded hidden />
      <Nav.List {...list}>
        <Nav.Item value="products" {...item}>
          <Nav.Trigger {...trigger}>Products</Nav.Trigger>
          <Nav.Content data-testid="Products" {...content}>
            <Nav.Link href="#a" {...link}>
              Analytics
            </Nav.Link>
            <Nav.Link href="#b">Billing</Nav.Link>
            {inside}
          </Nav.Content>
        </Nav.Item>
        <Nav.Item value="company">
          <Nav.Trigger>Company</Nav.Trigger>
          <Nav.Content data-testid="Company" forceMount={content?.forceMount}>
            <Nav.Link href="#c">Careers</Nav.Link>
          </Nav.Content>
        </Nav.Item>
        <Nav.Item>
          <Nav.Link href="#p" active>
            Pricing
          </Nav.Link>
        </Nav.Item>
        <Nav.Indicator data-testid="indicator" {...indicator} />
      </Nav.List>
      {viewport && <Nav.Viewport {...viewport} />}
    </Nav.Root>
  </div>
);

const root = { defaultValue: 'products' };
conformance('NavigationMenu.Root', (props) => ui({ root: props }));
for (const part of ['list', 'item', 'trigger', 'content', 'link', 'indicator', 'viewport'])
  conformance(`NavigationMenu.${part[0]!.toUpperCase()}${part.slice(1)}`, (props) =>
    ui({ root, [part]: props }),
  );
conformance('NavigationMenu.Sub', (props) => ui({ root, inside: <Nav.Sub {...props} /> }));

const AWAY = { x: 5, y: 390 };

/** The label's own element is inside the button. */
const text = (name: string) =>
  page.getByRole('button', { name }).or(page.getByRole('link', { name, includeHidden: true }));

async function press(key: string, name: string) {
  await userEvent.keyboard(key);
  await focused(text(name));
}

async function shown(name: string) {
  await expect.element(page.getByTestId(name)).toBeVisible();
  await settled();
  return page.getByTestId(name).element();
}

const expanded = (name: string, value: boolean) =>
  expect.element(text(name)).toHaveAttribute('aria-expanded', String(value));

const PRESSES: Record<string, (trigger: HTMLElement) => unknown> = {
  touch: (trigger) => tap(middle(trigger)),
  script: (trigger) => trigger.click(),
  'a quick move and click': (trigger) => userEvent.click(trigger),
  async 'a pointer that jumps'(trigger) {
    await mouse('down', middle(trigger));
    await mouse('up', middle(trigger));
  },
  'a click before React has rendered the move'(trigger) {
    for (const type of ['pointerover', 'pointermove', 'pointerdown', 'pointerup', 'click'])
      trigger.dispatchEvent(
        new PointerEvent(type, { bubbles: true, cancelable: true, pointerType: 'mouse', detail: 1 }),
      );
  },
};

describe.for([
  ['its own panels', undefined],
  ['a Viewport', {}],
] as const)('with %s', ([, viewport]) => {
  test.for([
    ['ltr', 'horizontal', '{ArrowRight}', '{ArrowDown}'],
    ['rtl', 'horizontal', '{ArrowLeft}', '{ArrowDown}'],
    ['ltr', 'vertical', '{ArrowDown}', '{ArrowRight}'],
    ['rtl', 'vertical', '{ArrowDown}', '{ArrowLeft}'],
  ] as const)('it follows the keyboard table, %s and %s', async ([dir, orientation, next, inward]) => {
    await mouse('move', AWAY);
    await renderThemed(ui({ root: { orientation }, viewport }), { dir });
    await press('{Tab}', 'Products');
    await press(next, 'Company');
    await press('{End}', 'Pricing');
    await press('{Home}', 'Products');
    await userEvent.keyboard('{Enter}');
    const panel = boxOf(await shown('Products'));
    const trigger = boxOf(text('Products'));
    const beside = dir === 'ltr' ? panel.left - trigger.right : trigger.left - panel.right;
    expect(orientation === 'vertical' ? beside : panel.top - trigger.bottom).toBeCloseTo(4, -0.3);
    await press(inward, 'Analytics');
    await press('{ArrowDown}', 'Billing');
    await press('{Escape}', 'Products');
    await expect.element(page.getByTestId('Products')).not.toBeInTheDocument();

    await userEvent.keyboard(' ');
    await shown('Products');
    await press('{Tab}', 'Analytics');
    await press('{Tab}', 'Billing');
    await press('{Tab}', 'Company');
  });

  test.for(['ltr', 'rtl'] as const)(
    'a click keeps a hovered panel open, under its own trigger, %s',
    async (dir) => {
      await mouse('move', AWAY);
      await renderThemed(ui({ root: { delayDuration: 0 }, viewport }), { dir });
      const edge = dir === 'ltr' ? 'left' : 'right';
      for (const name of ['Products', 'Company']) {
        await mouse('move', middle(text(name)));
        await shown(name);
        await click(middle(text(name)));
        expect(text(name).element()).toHaveAttribute('aria-expanded', 'true');
        for (const id of [name, 'indicator']) {
          await expect
            .poll(() => Math.abs(boxOf(page.getByTestId(id))[edge] - boxOf(text(name))[edge]))
            .toBeLessThan(1.5);
        }
      }
      await click(middle(text('Company')));
      await expanded('Company', false);
    },
  );

  test.for(Object.entries(PRESSES))(
    'a second trigger opens its panel with no hover, by %s',
    async ([, activate]) => {
      await mouse('move', AWAY);
      const onValueChange = vi.fn();
      await renderThemed(ui({ root: { onValueChange }, viewport }));
      for (const name of ['Products', 'Company']) {
        await activate(text(name).element() as HTMLElement);
        await shown(name);
      }
      // Leaving the first trigger starts a timer of 150 ms, which must not close the second panel.
      await new Promise((resolve) => setTimeout(resolve, 160));
      expect(onValueChange.mock.calls).toEqual([['products'], ['company']]);
    },
  );

  test.for(['horizontal', 'vertical'])('a wide, tall panel fits 320px, %s', async (orientation) => {
    await page.viewport(320, 400);
    await mouse('move', AWAY);
    const { unmount } = await renderThemed(
      ui({ root: { ...root, orientation }, content: { style: { width: 600, height: 900 } }, viewport }),
    );
    const content = await shown('Products');
    expectOnScreen(viewport ? content.parentElement! : content);
    expect(boxOf(content).width).toBeLessThanOrEqual(300);
    await unmount();
  });
});

test('a tap opens a panel, and a link closes it', async () => {
  const onSelect = vi.fn();
  await renderThemed(ui({ link: { onSelect } }));
  await expect.element(text('Pricing')).toHaveAttribute('aria-current', 'page');
  await tap(middle(text('Products')));
  await shown('Products');
  await tap(middle(text('Analytics')));
  await expanded('Products', false);
  expect(onSelect).toHaveBeenCalledOnce();
});

test('under forceMount, closed panels are hidden and leave the open one alone', async () => {
  const onSelect = vi.fn();
  await renderThemed(
    ui({ root: { activationMode: 'manual' }, content: { forceMount: true }, link: { onSelect } }),
  );
  await expect.element(text('Analytics')).not.toBeVisible();
  await text('Products').click();
  await shown('Products');
  await press('{Tab}', 'Analytics');
  await press('{Escape}', 'Products');
  await expanded('Products', false);
  await text('Products').click();
  await text('Analytics').click();
  expect(onSelect).toHaveBeenCalledOnce();
});

test('a Sub shows one content at a time, inside its panel', async () => {
  const inside = (
    <Nav.Sub defaultValue="Teams">
      <Nav.List>
        {['Teams', 'Schools'].map((name) => (
          <Nav.Item key={name} value={name}>
            <Nav.Trigger>{name}</Nav.Trigger>
            <Nav.Content>
              <Nav.Link href="#s">For {name}</Nav.Link>
            </Nav.Content>
          </Nav.Item>
        ))}
      </Nav.List>
      <Nav.Viewport />
    </Nav.Sub>
  );
  await renderThemed(ui({ root: { ...root, activationMode: 'manual' }, inside }));
  const panel = await shown('Products');
  await text('Schools').click();
  await expect.element(text('For Teams')).not.toBeInTheDocument();
  expect(boxOf(text('For Schools')).bottom).toBeLessThan(boxOf(panel).bottom);
  expect(document.querySelector('[aria-hidden][tabindex="0"]')).toBeNull();
  await press('{Tab}', 'For Schools');
  await press('{Escape}', 'Products');
  await expanded('Products', false);
});

test("takes its name from the Theme's texts, unless it has its own", async () => {
  const texts = { navigationMenu: { label: 'Hauptmenü' } };
  const { rerender } = await renderThemed(ui(), { texts });
  await expect.element(page.getByRole('navigation')).toHaveAccessibleName('Hauptmenü');
  await rerender(ui({ root: { 'aria-label': 'Shop' } }));
  await expect.element(page.getByRole('navigation')).toHaveAccessibleName('Shop');
});
