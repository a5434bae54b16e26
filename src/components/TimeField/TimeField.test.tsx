import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { TimeField } from './TimeField.tsx';

const input = page.getByRole('textbox');
const element = () => input.element() as HTMLInputElement;

test.for<[object, string, string]>([
  [{ defaultValue: '16:05:00' }, '{ArrowUp}', '4:06 PM'],
  [{ defaultValue: '23:59', hourCycle: 24 }, '{ArrowUp}', '00:00'],
  [{ defaultValue: '00:30' }, '{PageDown}', '11:30 PM'],
  [{ defaultValue: '09:10', step: 15 }, '{ArrowDown}', '9:00 AM'],
  [{ defaultValue: '16:30', max: '17:00' }, '{PageUp}', '5:00 PM'],
  [{ min: '09:00' }, '{ArrowUp}', '9:00 AM'],
  [{ granularity: 'second' }, '16:05:30{Enter}', '4:05:30 PM'],
  [{}, '9{Enter}', '9:00 AM'],
])('with %j, %s gives %s', async ([props, keys, text]) => {
  await renderThemed(<TimeField autoFocus {...props} />);
  await userEvent.keyboard(keys);
  expect(element().value).toBe(text);
});

test.for<[object, string, string]>([
  [{ min: '22:00', max: '06:00' }, '1:00', ''],
  [{ min: '22:00', max: '06:00' }, '12:00', 'Enter a time from 10:00 PM to 6:00 AM.'],
  [{ min: '09:00' }, '8:59', 'Enter 9:00 AM or later.'],
  [{ step: 15 }, '9:20', 'Enter a time in steps of 15 min, such as 9:15 AM.'],
])('with %j, the message for %s is "%s"', async ([props, text, message]) => {
  await renderThemed(<TimeField {...props} />);
  await input.fill(text);
  expect(element().validationMessage).toBe(message);
});
