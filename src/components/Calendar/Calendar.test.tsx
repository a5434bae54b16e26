import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { alerts, form, send, TestForm } from '../../../tests/helpers/form.tsx';
import { translatePage } from '../../../tests/helpers/translator.ts';
import { Calendar, Form } from '../../index.ts';

const day = (name) => page.getByRole('button', { name, exact: false });
const focused = () => (document.activeElement as HTMLElement).dataset.date;
const announced = () => document.querySelector('[aria-live]').textContent;

conformance('Calendar', (props) => <Calendar {...props} />);

test('has the keys of the date picker pattern, and announces a new month', async () => {
  translatePage();
  const onValueChange = vi.fn();
  await renderThemed(<Calendar defaultValue="2024-01-30" onValueChange={onValueChange} />);
  day('January 30').element().focus();
  for (const [keys, date] of [
    ['{ArrowRight}', '2024-01-31'],
    ['{PageDown}', '2024-02-29'],
    ['{Shift>}{PageUp}{/Shift}', '2023-02-28'],
    ['{End}', '2023-03-04'],
    ['{ArrowDown}', '2023-03-11'],
    ['{Home}', '2023-03-05'],
    ['{ArrowUp}{ArrowLeft}', '2023-02-25'],
  ]) {
    await userEvent.keyboard(keys);
    expect(focused(), keys).toBe(date);
  }
  expect(announced()).toBe('February 2023');
  await userEvent.keyboard('{Enter}');
  expect(onValueChange.mock.calls).toEqual([['2023-02-25']]);
  await expect.element(page.getByRole('gridcell', { selected: true })).toHaveTextContent('25');
});

test('right to left, the left arrow goes forward', async () => {
  await renderThemed(<Calendar defaultValue="2026-03-15" />, { dir: 'rtl' });
  await day('March 15').click();
  await userEvent.keyboard('{ArrowLeft}');
  expect(focused()).toBe('2026-03-16');
});

test.for<[string, any, string]>([
  ['en-US', undefined, 'Sunday'],
  ['de-DE', undefined, 'Montag'],
  ['ar-EG', undefined, 'السبت'],
  ['en-US', 'mon', 'Monday'],
])('in %s with firstDayOfWeek %s the week starts on %s', async ([locale, first, name]) => {
  await renderThemed(<Calendar firstDayOfWeek={first} />, { locale });
  expect(document.querySelector('th').abbr).toBe(name);
});

test('days beyond the limits, and unavailable ones, cannot be chosen', async () => {
  const onValueChange = vi.fn();
  await renderThemed(
    <Calendar
      min="2026-03-10"
      max="2026-04-05"
      defaultMonth="2026-03"
      isDateUnavailable={(date) => date === '2026-03-11'}
      onValueChange={onValueChange}
    />,
  );
  await expect.element(day('Previous month')).toBeDisabled();
  await day('March 9,').click({ force: true });
  day('March 10').element().focus();
  await userEvent.keyboard('{ArrowUp}{ArrowRight}{Enter}');
  expect(focused()).toBe('2026-03-11');
  await userEvent.keyboard('{PageDown}');
  expect(focused()).toBe('2026-04-05');
  expect(onValueChange).not.toHaveBeenCalled();
});

test('the selects go to any month, and a new value is brought into view', async () => {
  const onChange = vi.fn();
  const app = (value) => (
    <form onChange={onChange}>
      <Calendar value={value} />
    </form>
  );
  const { rerender } = await renderThemed(app('2026-03-31'));
  await page.getByRole('combobox', { name: 'Year' }).selectOptions('1984');
  await page.getByRole('combobox', { name: 'Month' }).selectOptions('February');
  await expect.element(day('February 29, 1984')).toHaveAttribute('tabindex', '0');
  expect(onChange).not.toHaveBeenCalled();
  await rerender(app('2030-07-01'));
  await expect.element(page.getByRole('grid', { name: 'July 2030' })).toBeVisible();
});

test('a range takes two days in either order, and stops at an unavailable one', async () => {
  const onValueChange = vi.fn();
  await renderThemed(
    <Calendar
      range
      months={2}
      defaultMonth="2026-03"
      isDateUnavailable={(date) => date === '2026-04-10'}
      onValueChange={onValueChange}
    />,
  );
  await day('April 2,').click();
  await expect.element(day('April 11')).toBeDisabled();
  await userEvent.keyboard('{ArrowUp}{Enter}');
  expect(onValueChange.mock.calls).toEqual([[{ start: '2026-03-26', end: '2026-04-02' }]]);
  expect(page.getByRole('gridcell', { selected: true }).elements()).toHaveLength(8);
  await expect.element(day('April 11')).toBeEnabled();
});

test('is a control of a Form.Field', async () => {
  await renderThemed(
    <TestForm>
      <Form.Field name="day">
        <Form.Label>Day</Form.Label>
        <Calendar required defaultMonth="2026-03" />
        <Form.Message />
      </Form.Field>
    </TestForm>,
  );
  await send();
  await expect.poll(alerts).toEqual(['This field is required.']);
  await page.getByRole('group', { name: 'Day' }).getByText('15').click();
  await expect.poll(alerts).toEqual([]);
  expect([...new FormData(form())]).toEqual([['day', '2026-03-15']]);
  form().reset();
  await expect.poll(() => new FormData(form()).get('day')).toBe('');
});

test("marks the user's today, whatever the server's was", async ({ onTestFinished }) => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(2026, 1, 28, 23) });
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(<Calendar />);
  vi.setSystemTime(new Date(2026, 2, 1, 1));
  const onRecoverableError = vi.fn();
  const root = hydrateRoot(container, <Calendar />, { onRecoverableError });
  onTestFinished(() => {
    vi.useRealTimers();
    root.unmount();
    container.remove();
  });
  await expect.element(day('March 1, 2026')).toHaveAttribute('aria-current', 'date');
  expect(onRecoverableError).not.toHaveBeenCalled();
});
