import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { Text } from '../Text/Text.tsx';
import { ScrollArea } from './ScrollArea.tsx';

conformance('ScrollArea', (props) => <ScrollArea {...props} />);

const area = page.getByRole('group', { name: 'Log' });
const ui = (children: any, props?: object) => (
  <ScrollArea aria-label="Log" type="always" style={{ width: 200, height: 100 }} {...props}>
    {children}
  </ScrollArea>
);
const tall = <div style={{ height: 600 }} />;

test('is a tab stop only while it overflows with nothing else to focus, and keys scroll it', async () => {
  const { rerender } = await renderThemed(ui(tall));
  await expect.element(area).toHaveAttribute('tabindex', '0');
  await userEvent.tab();
  await userEvent.keyboard('{End}');
  await expect.poll(() => area.element().scrollTop).toBe(500);
  await rerender(ui('short'));
  await expect.element(area).not.toHaveAttribute('tabindex');
});

test('puts its scrollbar on the side where text ends', async () => {
  await renderThemed(ui(tall, { scrollbars: 'vertical', size: '2' }), { dir: 'rtl' });
  const bar = document.querySelector('[data-orientation=vertical]')!.getBoundingClientRect();
  expect([bar.left - area.element().getBoundingClientRect().left, bar.width]).toEqual([4, 8]);
});

test("renders as its child, and gives the Theme's nonce to its style element", async () => {
  await renderThemed(ui(<section>{tall}</section>, { asChild: true }), { nonce: 'n0nce' });
  const frame = area.element().parentElement!;
  expect([frame.localName, frame.querySelector('style')?.nonce]).toEqual(['section', 'n0nce']);
});

test.for(['vertical', 'both'])(
  'lets long text truncate unless it scrolls sideways (%s)',
  async (scrollbars) => {
    const text = (
      <Text as="p" truncate>
        {'A long line. '.repeat(9)}
      </Text>
    );
    await renderThemed(ui(text, { scrollbars, type: 'hover' }));
    expect(area.element().scrollWidth === 200).toBe(scrollbars === 'vertical');
  },
);
