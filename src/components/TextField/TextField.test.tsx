import { createPortal } from 'react-dom';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import * as TextField from './TextField.tsx';

conformance('TextField.Root', (props) => <TextField.Root {...props} />);
conformance('TextField.Slot', (props) => (
  <TextField.Root>
    <TextField.Slot {...props} />
  </TextField.Root>
));

const x = (text: string) => page.getByText(text).element().getBoundingClientRect().x;

test.for(['ltr', 'rtl'] as const)(
  'slots go before and after the text, and a press on one puts the caret there (%s)',
  async (dir) => {
    await renderThemed(
      <TextField.Root defaultValue="-">
        <TextField.Slot>before</TextField.Slot>
        <TextField.Slot>after</TextField.Slot>
      </TextField.Root>,
      { dir },
    );
    const input = page.getByRole('textbox');
    const middle = input.element().getBoundingClientRect().x;
    expect([x('before') < middle, x('after') < middle]).toEqual([dir === 'ltr', dir === 'rtl']);
    await page.getByText('before').click();
    await userEvent.keyboard('a');
    await page.getByText('after').click();
    await userEvent.keyboard('z');
    await expect.element(input).toHaveValue('a-z');
  },
);

test('leaves presses on a button in a slot, and in its portal, alone', async () => {
  await renderThemed(
    <div tabIndex={-1}>
      <TextField.Root type="email">
        <TextField.Slot>icon</TextField.Slot>
        <TextField.Slot side="right">
          <button>Clear</button>
          {createPortal(<p>Menu</p>, document.body)}
        </TextField.Slot>
      </TextField.Root>
    </div>,
  );
  await page.getByRole('button').click();
  await expect.element(page.getByRole('button')).toHaveFocus();
  await page.getByText('Menu').click();
  await expect.element(page.getByRole('textbox')).not.toHaveFocus();
  await page.getByText('icon').click();
  await expect.element(page.getByRole('textbox')).toHaveFocus();
});

test('pads its text without growing wider than a bare input', async () => {
  await renderThemed(
    <div style={{ display: 'flex' }}>
      <TextField.Root variant="soft" style={{ font: '14px sans-serif', letterSpacing: 0 }} />
      <input style={{ font: '14px sans-serif', letterSpacing: 0, padding: 0, border: 0 }} />
    </div>,
  );
  const [ours, bare] = page.getByRole('textbox').elements() as [Element, Element];
  expect(ours.parentElement!.clientWidth).toBe(bare.clientWidth);
  expect(getComputedStyle(ours).paddingLeft).toBe('8px');
});
