import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { takeWarnings } from '../../../tests/helpers/warnings.ts';
import { NumberField } from './NumberField.tsx';

const input = page.getByRole('textbox');
const element = () => input.element() as HTMLInputElement;
const button = (name) => page.getByRole('button', { name });

test.for<[object, string, string, string?]>([
  [{ defaultValue: 0.1, step: 0.1 }, '{ArrowUp}{ArrowUp}', '0.3'],
  [{ defaultValue: 10.5 }, '{ArrowUp}', '11,5', 'fr-FR'],
  [{ defaultValue: 5 }, '{PageUp}{PageUp}{PageDown}{ArrowDown}', '14'],
  [{ defaultValue: 7, step: 5 }, '{ArrowDown}', '5'],
  [{ defaultValue: 7, step: 5, max: 12 }, '{PageUp}', '10'],
  [{ defaultValue: 50, max: 12 }, '{ArrowUp}', '50'],
  [{ min: 3 }, '{ArrowUp}', '3'],
  [{ defaultValue: 0.07, formatOptions: { style: 'percent' } }, '{ArrowUp}', '8%'],
  [{}, 'abc{ArrowUp}', 'abc'],
])('with %j, %s gives %s', async ([props, keys, text, locale]) => {
  await renderThemed(<NumberField autoFocus {...props} />, { locale });
  await userEvent.keyboard(keys);
  expect(element().value).toBe(text);
});

test.for<[object, string, string]>([
  [{ min: 0.1, step: 0.1 }, '24', ''],
  [{}, '0.123456', ''],
  [{ step: 5 }, '12', 'Enter a value in steps of 5, such as 10.'],
  [{ formatOptions: { style: 'currency', currency: 'USD' } }, '1.239', 'Use at most 2 decimal places.'],
  [{ formatOptions: { maximumFractionDigits: 0 } }, '1.5', 'Enter a whole number.'],
  [{ min: 1000 }, '5', 'Enter 1,000 or more.'],
])('with %j, %s stays as typed, with the message "%s"', async ([props, text, message]) => {
  await renderThemed(<NumberField {...props} />);
  await input.fill(text);
  await userEvent.tab();
  expect([element().value, element().validationMessage]).toEqual([text, message]);
});

test('a digit typed into a formatted number keeps the caret, and the separators move afterwards', async () => {
  await renderThemed(<NumberField autoFocus defaultValue={1234} />, { locale: 'de-DE' });
  element().setSelectionRange(3, 3);
  await userEvent.keyboard('9');
  expect([element().value, element().selectionStart]).toEqual(['1.2934', 4]);
  await userEvent.tab();
  expect(element().value).toBe('12.934');
});

test('the steppers step once for a click, repeat while held, and stop at a limit', async () => {
  await renderThemed(<NumberField defaultValue={1} min={0} max={4} />);
  await button('Decrease').click();
  await expect.element(input).toHaveValue('0');
  await expect.element(input).toHaveFocus();
  await expect.element(button('Decrease')).toBeDisabled();
  button('Increase')
    .element()
    .dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));
  await expect.element(input).toHaveValue('4');
});

test('the wheel changes nothing', async () => {
  const onValueChange = vi.fn();
  await renderThemed(<NumberField autoFocus defaultValue={1} onValueChange={onValueChange} />);
  await userEvent.wheel(input, { delta: { y: 100 } });
  expect(onValueChange).not.toHaveBeenCalled();
});

test.for<[object, string, string]>([
  [{ min: 0, step: 1 }, 'iPhone', 'numeric'],
  [{ min: 0 }, 'iPhone', 'decimal'],
  [{}, 'iPhone', 'text'],
  [{}, 'Android', 'numeric'],
])('with %j an %s gets the %s keyboard', async ([props, agent, mode]) => {
  const spy = vi.spyOn(navigator, 'userAgent', 'get').mockReturnValue(agent);
  await renderThemed(<NumberField {...props} />);
  spy.mockRestore();
  expect(element().inputMode).toBe(mode);
});

test('bad options give warnings and a working field', async () => {
  await renderThemed(<NumberField defaultValue={0.1 + 0.2} step={0} formatOptions={{ style: 'currency' }} />);
  expect(element().value).toBe('0.3');
  expect(takeWarnings()).toEqual([expect.stringContaining('step'), expect.stringContaining('formatOptions')]);
});
