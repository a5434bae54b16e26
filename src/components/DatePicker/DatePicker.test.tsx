import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { alerts, form, send, TestForm } from '../../../tests/helpers/form.tsx';
import { DatePicker, Dialog, Form } from '../../index.ts';

const input = page.getByRole('textbox');
const button = (name) => page.getByRole('button', { name, exact: false });
const calendar = page.getByRole('dialog', { name: 'Choose date' });

test('the button opens the calendar on the typed day, and a choice closes it and returns focus', async () => {
  await renderThemed(<DatePicker />);
  await input.fill('02/29/2008');
  await userEvent.keyboard('{Tab}{Enter}');
  await expect.element(button('February 29, 2008')).toHaveFocus();
  await userEvent.keyboard('{ArrowRight}{Enter}');
  await expect.element(input).toHaveValue('03/01/2008');
  await expect.element(calendar).not.toBeInTheDocument();
  await expect.element(button('Choose date')).toHaveFocus();
});

test('no half-typed year is reported as a date', async () => {
  const onValueChange = vi.fn();
  await renderThemed(<DatePicker autoFocus onValueChange={onValueChange} />);
  await userEvent.keyboard('02/29/2008');
  expect(onValueChange.mock.calls).toEqual([['2008-02-29']]);
});

test('a choice replaces text that could not be read, and clears its error', async () => {
  await renderThemed(
    <TestForm>
      <Form.Field name="due">
        <DatePicker defaultMonth="2026-03" isDateUnavailable={(date) => date === '2026-03-01'} />
        <Form.Message />
      </Form.Field>
    </TestForm>,
  );
  await input.fill('3/1/2026');
  await send();
  await expect.poll(alerts).toEqual(['03/01/2026 is not available.']);
  await input.fill('02/30/2026');
  await button('Choose date').click();
  await button('March 15').click();
  await expect.poll(alerts).toEqual([]);
  expect(new FormData(form()).get('due')).toBe('2026-03-15');
});

test('in a Dialog, Escape closes the calendar alone, and a day can be clicked', async () => {
  await renderThemed(
    <Dialog.Root defaultOpen>
      <Dialog.Content aria-describedby={undefined}>
        <Dialog.Title>Invoice</Dialog.Title>
        <DatePicker defaultValue="2026-03-15" />
      </Dialog.Content>
    </Dialog.Root>,
  );
  await input.click();
  await userEvent.keyboard('{Alt>}{ArrowDown}{/Alt}');
  await expect.element(button('March 15')).toHaveFocus();
  await userEvent.keyboard('{Escape}');
  await expect.element(calendar).not.toBeInTheDocument();
  await expect.element(input).toHaveFocus();
  await button('Choose date').click();
  await button('March 20').click();
  await expect.element(input).toHaveValue('03/20/2026');
});
