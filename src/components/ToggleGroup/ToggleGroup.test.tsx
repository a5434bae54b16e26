import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { takeWarnings } from '../../../tests/helpers/warnings.ts';
import * as ToggleGroup from './ToggleGroup.tsx';

conformance('ToggleGroup.Root', (props) => <ToggleGroup.Root {...props} />, { asChild: <section /> });
conformance(
  'ToggleGroup.Item',
  (props) => (
    <ToggleGroup.Root>
      <ToggleGroup.Item value="a" {...props} />
    </ToggleGroup.Root>
  ),
  { asChild: <span /> },
);

const items = ['A', 'B'].map((value) => (
  <ToggleGroup.Item key={value} value={value}>
    {value}
  </ToggleGroup.Item>
));

test('holds one value or none unless told otherwise', async () => {
  const onValueChange = vi.fn();
  await renderThemed(
    <ToggleGroup.Root defaultValue="A" onValueChange={onValueChange}>
      {items}
    </ToggleGroup.Root>,
  );
  await page.getByText('B').click();
  await page.getByText('B').click();
  expect(onValueChange.mock.calls).toEqual([['B'], ['']]);
});

test('holds several values, in a column, at the size of the group', async () => {
  const onValueChange = vi.fn();
  await renderThemed(
    <ToggleGroup.Root
      type="multiple"
      orientation="vertical"
      size="3"
      defaultValue={['A']}
      onValueChange={onValueChange}
    >
      {items}
    </ToggleGroup.Root>,
  );
  await userEvent.tab();
  await userEvent.keyboard('{ArrowDown}');
  await expect.element(page.getByText('B')).toHaveFocus();
  await userEvent.keyboard(' ');
  expect(onValueChange).toHaveBeenCalledExactlyOnceWith(['A', 'B']);
  expect(page.getByRole('toolbar').element().clientHeight).toBe(40 + 4 + 40);
});

test('warns of an unknown type and holds one value', async () => {
  await renderThemed(<ToggleGroup.Root type={'many' as 'single'}>{items}</ToggleGroup.Root>);
  await expect.element(page.getByRole('radiogroup')).toBeVisible();
  expect(takeWarnings()).toEqual([expect.stringContaining('single, multiple')]);
});
