import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { takeWarnings } from '../../../tests/helpers/warnings.ts';
import { useState } from 'react';
import * as Stepper from './Stepper.tsx';

conformance('Stepper.Root', (props) => <Stepper.Root {...props} />);
conformance('Stepper.Item', (props) => (
  <Stepper.Root value={1}>
    <Stepper.Item {...props} />
  </Stepper.Root>
));

const steps = ['Basket', 'Address', 'Payment', 'Review'].map((name) => (
  <Stepper.Item key={name}>{name}</Stepper.Item>
));
const items = () => page.getByRole('listitem').elements();
const button = (name) => page.getByRole('button', { name });

function Pressable(props) {
  const [value, setValue] = useState(2);
  return (
    <Stepper.Root value={value} onValueChange={setValue} {...props}>
      {steps}
    </Stepper.Root>
  );
}

test('says which steps are complete and which is current, and has no buttons unasked', async () => {
  await renderThemed(<Stepper.Root value={1}>{steps}</Stepper.Root>);
  expect(items().map((item) => item.ariaCurrent)).toEqual([null, 'step', null, null]);
  expect(items().map((item) => item.textContent.includes('Completed'))).toEqual([true, false, false, false]);
  expect(page.getByRole('button').all()).toEqual([]);
});

test('goes back by keyboard with focus kept, and ahead only if it is not linear', async () => {
  const { rerender } = await renderThemed(<Pressable />);
  await userEvent.keyboard('{Tab}{Enter}');
  await expect.element(button('Basket')).toHaveAttribute('aria-current', 'step');
  await expect.element(button('Basket')).toHaveFocus();
  await expect.element(button('Review')).toBeDisabled();
  await rerender(<Pressable linear={false} />);
  await page
    .getByRole('listitem')
    .last()
    .click({ position: { x: 10, y: 10 } });
  await expect.element(button('Review')).toHaveAttribute('aria-current', 'step');
});

test('fits a narrow page, and a bad value warns', async () => {
  await renderThemed(
    <Stepper.Root value={NaN} style={{ width: 280 }}>
      {steps}
    </Stepper.Root>,
  );
  expect(page.getByRole('list').element().scrollWidth).toBe(280);
  expect(items()[0].ariaCurrent).toBe('step');
  expect(takeWarnings()).toEqual([expect.stringContaining('not a valid Stepper value')]);
});
