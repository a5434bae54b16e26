import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { form } from '../../../tests/helpers/form.tsx';
import { DateRangePicker } from './DateRangePicker.tsx';

const input = page.getByRole('textbox');
const button = (name) => page.getByRole('button', { name, exact: false });

test('shows two months, and reports only a whole range', async () => {
  const onValueChange = vi.fn();
  await renderThemed(
    <form>
      <DateRangePicker defaultMonth="2026-03" startName="from" endName="to" onValueChange={onValueChange} />
    </form>,
  );
  await button('Choose dates').click();
  await button('March 20').click();
  await userEvent.keyboard('{Escape}');
  await expect.element(page.getByRole('dialog')).not.toBeInTheDocument();
  await button('Choose dates').click();
  await button('March 30').click();
  await button('April 2,').click();
  await expect.element(input).toHaveValue('03/30/2026 – 04/02/2026');
  expect(onValueChange.mock.calls).toEqual([[{ start: '2026-03-30', end: '2026-04-02' }]]);
  expect(Object.fromEntries(new FormData(form()))).toEqual({ from: '2026-03-30', to: '2026-04-02' });
});

test('a preset sets the range, unless it is beyond a limit', async () => {
  const presets = [
    { label: 'Spring', value: { start: '2026-03-01', end: '2026-05-31' } },
    { label: 'Summer', value: { start: '2026-06-01', end: '2026-08-31' } },
  ];
  await renderThemed(<DateRangePicker defaultOpen max="2026-07-01" presets={presets} />);
  await expect.element(button('Summer')).toBeDisabled();
  await button('Spring').click();
  await expect.element(input).toHaveValue('03/01/2026 – 05/31/2026');
});

test.for<[string, object, string]>([
  ['3/9/2026 - 3/1/2026', {}, 'Enter the earlier date first.'],
  ['3/1/2026 - 3/9/2026', {}, '03/05/2026 is not available.'],
  ['3/1/2026 - 3/9/2026', { allowUnavailableInside: true }, ''],
])('the message for %s with %j is "%s"', async ([text, props, message]) => {
  await renderThemed(<DateRangePicker isDateUnavailable={(date) => date === '2026-03-05'} {...props} />);
  await input.fill(text);
  expect((input.element() as HTMLInputElement).validationMessage).toBe(message);
});

test('at 320px it shows one month, which fits', async ({ onTestFinished }) => {
  await page.viewport(320, 600);
  onTestFinished(() => page.viewport(1024, 768));
  await renderThemed(<DateRangePicker defaultOpen size="3" />);
  await expect.element(page.getByRole('grid')).toBeVisible();
  const popover = page.getByRole('dialog').element();
  await expect.poll(() => popover.getBoundingClientRect().right).toBeLessThanOrEqual(320);
  expect(popover.scrollWidth).toBe(popover.clientWidth);
});
