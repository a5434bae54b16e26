import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { emulateMedia, styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import * as Accordion from './Accordion.tsx';

const ui = ({ root, item, trigger, content }: any = {}) => (
  <Accordion.Root defaultValue="a" {...root}>
    <Accordion.Item value="a" {...item}>
      <Accordion.Trigger {...trigger}>Plans</Accordion.Trigger>
      <Accordion.Content {...content}>monthly</Accordion.Content>
    </Accordion.Item>
    <Accordion.Item value="b" disabled>
      <Accordion.Trigger>Refunds</Accordion.Trigger>
    </Accordion.Item>
    <Accordion.Item value="c">
      <Accordion.Trigger headingAs="h2">Export</Accordion.Trigger>
      <Accordion.Content>archive</Accordion.Content>
    </Accordion.Item>
  </Accordion.Root>
);

conformance('Accordion.Root', (root) => ui({ root }));
conformance('Accordion.Item', (item) => ui({ item }));
conformance('Accordion.Trigger', (trigger) => ui({ trigger }));
conformance('Accordion.Content', (content) => ui({ content }));

const open = () =>
  page
    .getByRole('region')
    .elements()
    .map((region) => region.textContent);

test('keys pass a disabled item, and open one section at a time, or none', async () => {
  await renderThemed(ui());
  await userEvent.tab();
  await userEvent.keyboard('{ArrowDown}{Enter}');
  await expect
    .element(page.getByRole('heading', { level: 2 }).getByRole('button', { name: 'Export' }))
    .toHaveFocus();
  await expect.poll(open).toEqual(['archive']);
  await userEvent.keyboard(' ');
  await expect.poll(open).toEqual([]);
});

test('several sections stay open under type multiple, and closed ones take no room', async () => {
  const onValueChange = vi.fn();
  await renderThemed(ui({ root: { type: 'multiple', defaultValue: ['a'], onValueChange } }));
  const button = page.getByRole('button', { name: 'Export' });
  expect(styleOf(button.element().closest('div')!).height).toBe(styleOf(button).height);
  await button.click();
  await expect.poll(open).toEqual(['monthly', 'archive']);
  expect(onValueChange).toHaveBeenCalledExactlyOnceWith(['a', 'c']);
  await button.unhover();
});

test.for([
  ['the page', 'no-preference', {}],
  ['the page', 'reduce', {}],
  ['a scroller', 'no-preference', { height: 400, overflow: 'auto' }],
] as const)(
  'in %s, a heading stays put as a long section above it closes (motion: %s)',
  async ([, motion, style]) => {
    await emulateMedia({ 'prefers-reduced-motion': motion });
    await renderThemed(
      // Safari does not anchor scrolling.
      <div style={{ ...style, overflowAnchor: 'none' }}>
        <div style={{ height: 1000 }} />
        {ui({ content: { style: { height: 2000 } } })}
        <div style={{ height: 4000 }} />
      </div>,
    );
    const button = page.getByRole('button', { name: 'Export' });
    button.element().scrollIntoView({ block: 'center' });
    const top = () => button.element().getBoundingClientRect().top;
    const before = top();
    await button.click();
    await expect.poll(open).toEqual(['archive']);
    await expect.poll(() => Math.abs(top() - before)).toBeLessThan(2);
  },
);
