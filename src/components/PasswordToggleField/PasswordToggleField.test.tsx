import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { submitSpy, TestForm } from '../../../tests/helpers/form.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import * as Password from './PasswordToggleField.tsx';

conformance('PasswordToggleField.Root', (props) => <Password.Root {...props} />);
conformance(
  'PasswordToggleField.Input',
  (props) => (
    <Password.Root>
      <Password.Input {...props} />
    </Password.Root>
  ),
  { asChild: <input /> },
);
conformance(
  'PasswordToggleField.Toggle',
  (props) => (
    <Password.Root>
      <Password.Toggle {...props} />
    </Password.Root>
  ),
  { asChild: <span /> },
);
conformance('PasswordToggleField.Icon', (props) => (
  <Password.Root>
    <Password.Icon visible={<svg />} hidden={<svg />} {...props} />
  </Password.Root>
));

const input = () => document.querySelector('input')!;

test('reveals the password, keeps the caret, and hides it again on submit', async () => {
  const onVisibilityChange = vi.fn();
  await renderThemed(
    <TestForm onSubmit={submitSpy()}>
      <Password.Root onVisibilityChange={onVisibilityChange}>
        <Password.Input />
        <Password.Toggle />
      </Password.Root>
    </TestForm>,
  );
  await userEvent.type(input(), 'secret{ArrowLeft}');
  await page.getByRole('button', { name: 'Show password' }).click();
  await expect.element(page.getByRole('button', { name: 'Hide password' })).toBeVisible();
  await expect
    .poll(() => [input().type, input().selectionStart, input().matches(':focus')])
    .toEqual(['text', 5, true]);
  await userEvent.keyboard('{Enter}');
  await expect.poll(() => input().type).toBe('password');
  expect(onVisibilityChange.mock.calls).toEqual([[true], [false]]);
});

test('takes other labels or its own text, and keeps the focus when pressed by keyboard', async () => {
  const onFocus = vi.fn();
  await renderThemed(
    <Password.Root size="1">
      <Password.Input />
      <Password.Toggle showLabel="Anzeigen" hideLabel="Verbergen" onFocus={onFocus} />
      <Password.Toggle>
        <Password.Slot visible="Hide" hidden="Show" />
      </Password.Toggle>
    </Password.Root>,
  );
  const { width, height } = page.getByRole('button', { name: 'Anzeigen' }).element().getBoundingClientRect();
  expect([Math.round(width), height]).toEqual([24, 24]);
  input().focus();
  await userEvent.keyboard('{Tab} ');
  await expect.element(page.getByRole('button', { name: 'Verbergen' })).toHaveFocus();
  await expect.element(page.getByRole('button', { name: 'Hide', exact: true })).toBeVisible();
  expect(onFocus).toHaveBeenCalledOnce();
});

test('a disabled input disables the toggle', async () => {
  await renderThemed(
    <Password.Root>
      <Password.Input disabled />
      <Password.Toggle />
    </Password.Root>,
  );
  await expect.element(page.getByRole('button')).toBeDisabled();
});
