import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { devtools } from '../../tests/helpers/browser.ts';
import { renderThemed } from '../../tests/helpers/render.tsx';
import { Combobox } from '../components/Combobox/Combobox.tsx';
import * as Form from '../components/Form/Form.tsx';
import { closed, control, list, opened, option, PICKERS } from '../../tests/helpers/pickers.tsx';

function Order({ children, onSubmit, ...props }: any) {
  return (
    <Form.Root
      {...props}
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit?.([...new FormData(event.currentTarget)]);
      }}
    >
      <Form.Field name="fruit">
        <Form.Label>Fruit</Form.Label>
        {children}
        <Form.Description>Sent weekly.</Form.Description>
        <Form.Message match="valueMissing">Pick a fruit.</Form.Message>
      </Form.Field>
      <Form.Submit>Send</Form.Submit>
    </Form.Root>
  );
}

const message = page.getByText('Pick a fruit.');
const send = page.getByRole('button', { name: 'Send' });

describe.each(PICKERS)('$name in Form.Field', ({ Picker }) => {
  test.each([
    ['by itself', { required: true }],
    [
      'under Form.Control',
      {
        wrap: (child) => (
          <Form.Control asChild required>
            {child}
          </Form.Control>
        ),
      },
    ],
  ])('is labelled, required, submitted and reset, %s', async (_, props) => {
    const onSubmit = vi.fn();
    await renderThemed(
      <Order onSubmit={onSubmit}>
        <Picker {...props} />
      </Order>,
    );
    await expect.element(control).toHaveAccessibleName('Fruit');
    await send.click();
    await expect.element(control).toHaveFocus();
    await expect.element(control).toHaveAttribute('aria-invalid', 'true');
    await expect.element(control).toHaveAccessibleDescription('Pick a fruit. Sent weekly.');

    await control.click();
    await expect.element(list).toHaveAccessibleName('Fruit');
    await option('Cherry').click();
    await expect.element(message).not.toBeInTheDocument();
    await send.click();
    await expect.poll(() => onSubmit.mock.calls).toEqual([[[['fruit', 'Cherry']]]]);

    const form = document.querySelector('form');
    form.reset();
    await expect.poll(() => new FormData(form).get('fruit')).toBe('');
    expect(message.query()).toBeNull();
  });

  test('resets to the default that an action has saved', async () => {
    function Saved() {
      const [saved, save] = useState('Apple');
      return (
        <Form.Root action={(data) => save(data.get('fruit') as string)} data-saved={saved}>
          <Form.Field name="fruit">
            <Form.Label>Fruit</Form.Label>
            <Picker defaultValue={saved} />
          </Form.Field>
          <Form.Submit>Send</Form.Submit>
        </Form.Root>
      );
    }
    await renderThemed(<Saved />);
    const form = document.querySelector('form');
    const onReset = vi.fn();
    form.addEventListener('reset', onReset);
    await control.click();
    await option('Cherry').click();
    await closed();
    await send.click();
    await expect.poll(() => onReset.mock.calls.length > 0 && form.dataset.saved).toBe('Cherry');
    await userEvent.keyboard('{Shift}');
    expect(new FormData(form).get('fruit')).toBe('Cherry');
  });

  test('validates on leaving, and not on opening', async () => {
    await renderThemed(
      <Order validateOn="blur">
        <Picker required />
      </Order>,
    );
    await userEvent.keyboard('{Tab}{ArrowDown}');
    await opened();
    await userEvent.keyboard('{Escape}');
    await closed();
    expect(message.query()).toBeNull();
    await userEvent.keyboard('{Tab}');
    await expect.element(message).toBeVisible();
  });

  test('adds no scrollbar to a box that it is scrolled out of', async () => {
    await renderThemed(
      <div style={{ height: 100, overflow: 'auto' }}>
        <div style={{ height: 3000 }} />
        <Order>
          <Picker required />
        </Order>
      </div>,
    );
    expect(document.documentElement.scrollHeight).toBe(innerHeight);
  });
});

test('a search in a Combobox is not a change to validate', async () => {
  const onChange = vi.fn();
  await renderThemed(
    <Order validateOn="change" onChange={onChange}>
      <Combobox required multiple items={[{ value: 'a', label: 'Apple' }]} />
    </Order>,
  );
  await userEvent.keyboard('{Tab}app');
  await opened();
  expect(message.query()).toBeNull();
  expect(onChange).not.toHaveBeenCalled();
  await userEvent.keyboard('{Enter}{Backspace}');
  await expect.element(message).toBeVisible();
  expect(onChange).toHaveBeenCalledTimes(2);
});

test("a search that is dropped, or composed with an IME, leaves the server's error", async () => {
  await renderThemed(
    <Order validationErrors={{ fruit: 'Sold out.' }}>
      <Combobox defaultValue="a" items={[{ value: 'a', label: 'Apple' }]} />
      <Form.Message />
    </Order>,
  );
  await control.click();
  await devtools('Input.imeSetComposition', { text: 'か', selectionStart: 1, selectionEnd: 1 });
  await devtools('Input.insertText', { text: 'か' });
  await expect.element(control).toHaveAccessibleDescription('Sold out. Sent weekly.');
  await userEvent.keyboard('zz{Tab}');
  await expect.element(control).toHaveValue('Apple');
  await expect.element(control).toHaveAccessibleDescription('Sold out. Sent weekly.');
});
