import { useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { Controller, useForm } from 'react-hook-form';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { alerts, form, send, submitSpy, TestForm } from '../../../tests/helpers/form.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { translatePage } from '../../../tests/helpers/translator.ts';
import { takeWarnings } from '../../../tests/helpers/warnings.ts';
import { DatePicker, DateRangePicker, Form, NumberField, Theme, TimeField } from '../../index.ts';

const GERMAN = { locale: 'de-DE' };
const input = page.getByRole('textbox');
const element = () => input.element() as HTMLInputElement;
const entries = () => Object.fromEntries(new FormData(form()));
const leave = () => element().blur();

/** `typed` is read as `value`, and then shown as `shown`. `other` is over `max`. */
const FIELDS: any[] = [
  {
    name: 'NumberField',
    Field: NumberField,
    typed: '1234,5',
    value: 1234.5,
    shown: '1.234,5',
    submitted: { a: '1234.5' },
    bad: '9.9',
    other: 5000,
    otherShown: '5.000',
    max: 2000,
    hint: '1.234,5',
  },
  {
    name: 'TimeField',
    Field: TimeField,
    typed: '4:05 pm',
    value: '16:05',
    shown: '16:05',
    submitted: { a: '16:05' },
    bad: '25:00',
    other: '22:00',
    otherShown: '22:00',
    max: '18:00',
    hint: '16:30',
  },
  {
    name: 'DatePicker',
    Field: DatePicker,
    typed: '31.1.2025',
    value: '2025-01-31',
    shown: '31.01.2025',
    submitted: { a: '2025-01-31' },
    bad: '30.2.2026',
    other: '2027-05-06',
    otherShown: '06.05.2027',
    max: '2026-01-01',
    hint: 'dd.mm.yyyy',
  },
  {
    name: 'DateRangePicker',
    Field: DateRangePicker,
    typed: '1.1.2025 - 9.1.2025',
    value: { start: '2025-01-01', end: '2025-01-09' },
    shown: '01.01.2025 – 09.01.2025',
    submitted: { 'a.start': '2025-01-01', 'a.end': '2025-01-09' },
    bad: '1.1.2025',
    other: { start: '2025-05-06', end: '2027-05-06' },
    otherShown: '06.05.2025 – 06.05.2027',
    max: '2026-01-01',
    hint: '15.03.2026 – 22.03.2026',
  },
];

describe.each(FIELDS)(
  '$name',
  ({ name, Field, typed, value, shown, submitted, bad, other, otherShown, max, hint }) => {
    const inField = (props = {}, onSubmit = submitSpy()) => (
      <TestForm onSubmit={onSubmit}>
        <Form.Field name="a">
          <Form.Label>When</Form.Label>
          <Field {...props} />
          <Form.Message />
        </Form.Field>
      </TestForm>
    );

    conformance(name, (props) => <Field aria-label="When" defaultValue={value} {...props} />);

    test('leaves the text alone while it is typed, and on Enter formats it and submits the plain value', async () => {
      const [onValueChange, onSubmit] = [vi.fn(), submitSpy()];
      await renderThemed(inField({ onValueChange }, onSubmit), GERMAN);
      await page.getByText('When').click();
      await userEvent.keyboard(typed);
      expect(element().value).toBe(typed);
      expect(element().ariaInvalid).not.toBe('true');
      expect(onValueChange).toHaveBeenLastCalledWith(value);
      await userEvent.keyboard('{Enter}');
      await expect.element(input).toHaveValue(shown);
      expect(entries()).toEqual(submitted);
      expect(onSubmit).toHaveBeenCalledOnce();
    });

    test('keeps text that it cannot read, shows the expected form, and blocks the submit until it is right', async () => {
      translatePage();
      const onSubmit = submitSpy();
      await renderThemed(inField({ defaultValue: value }, onSubmit), GERMAN);
      await input.fill(bad);
      await userEvent.tab();
      await expect.poll(alerts).toEqual([expect.stringContaining(hint)]);
      await send();
      expect(element().value).toBe(bad);
      expect(new Set(Object.values(entries()))).toEqual(new Set(['']));
      expect(onSubmit).not.toHaveBeenCalled();
      await input.fill(typed);
      await expect.poll(alerts).toEqual([]);
      await send();
      expect(onSubmit).toHaveBeenCalledOnce();
    });

    test('says by itself what is wrong outside a Form.Field, and follows a change of limit', async () => {
      const { rerender } = await renderThemed(<Field max={max} />, GERMAN);
      await input.fill(` ${otherShown}`);
      leave();
      await expect.element(input).toHaveAccessibleDescription(/or (less|earlier)/);
      expect(element().value).toBe(` ${otherShown}`);
      expect(element().checkValidity()).toBe(false);
      await rerender(<Field />);
      expect(element().checkValidity()).toBe(true);
      expect(alerts()).toEqual([]);
    });

    test('is required, and a reset restores its default', async () => {
      await renderThemed(inField({ defaultValue: value, required: true }), GERMAN);
      await input.clear();
      await send();
      await expect.poll(alerts).toEqual(['This field is required.']);
      await input.fill(bad);
      form().reset();
      await expect.element(input).toHaveValue(shown);
      expect(entries()).toEqual(submitted);
      await expect.poll(alerts).toEqual([]);
      expect(element().checkValidity()).toBe(true);
    });

    test('takes a new value from the app over typed text, and goes back to one that the app keeps', async () => {
      const { rerender } = await renderThemed(<Field value={value} />, GERMAN);
      await input.fill(otherShown);
      leave();
      await expect.element(input).toHaveValue(shown);
      await input.fill(bad);
      await rerender(<Field value={other} />);
      expect(element().value).toBe(otherShown);
    });

    test('works with react-hook-form', async () => {
      const done = vi.fn();
      function App() {
        const { control, handleSubmit } = useForm({ defaultValues: { a: null } });
        return (
          <form onSubmit={handleSubmit((values) => done(values))}>
            <Controller
              name="a"
              control={control}
              rules={{ required: true }}
              render={({ field: { onChange, ...field } }) => <Field {...field} onValueChange={onChange} />}
            />
            <button>Send</button>
          </form>
        );
      }
      await renderThemed(<App />, GERMAN);
      await send();
      await expect.element(input).toHaveFocus();
      await userEvent.keyboard(`${typed}{Enter}`);
      await expect.poll(() => done.mock.calls).toEqual([[{ a: value }]]);
    });

    test('read-only, it is submitted and cannot be changed; disabled, it is not submitted', async () => {
      const { rerender } = await renderThemed(inField({ defaultValue: value, readOnly: true }), GERMAN);
      await input.click();
      await userEvent.keyboard('1{ArrowUp}{Alt>}{ArrowDown}{/Alt}');
      expect(entries()).toEqual(submitted);
      expect(document.querySelector('[role=dialog], button[type=button]:enabled')).toBeNull();
      await rerender(inField({ defaultValue: value, disabled: true }));
      expect(entries()).toEqual({});
    });

    test('reads autofill, and text that was typed before hydration', async () => {
      const app = <Theme {...GERMAN}>{inField()}</Theme>;
      const container = document.body.appendChild(document.createElement('div'));
      container.innerHTML = renderToString(app);
      element().value = otherShown;
      const root = hydrateRoot(container, app);
      onTestFinished(() => {
        root.unmount();
        container.remove();
      });
      await expect.poll(() => Object.values(entries())[0]).not.toBe('');

      Reflect.set(HTMLInputElement.prototype, 'value', typed, element());
      element().dispatchEvent(new Event('input', { bubbles: true }));
      await expect.element(input).toHaveValue(shown);
      expect(entries()).toEqual(submitted);
    });

    test('leaves the keys of an IME alone', async () => {
      await renderThemed(<Field />, GERMAN);
      await input.fill(typed);
      for (const key of ['ArrowUp', 'Enter'])
        element().dispatchEvent(new KeyboardEvent('keydown', { key, isComposing: true, bubbles: true }));
      await userEvent.keyboard('{End}');
      expect(element().value).toBe(typed);
    });

    test('warns of a Date as its value, and stays empty', async () => {
      await renderThemed(<Field value={new Date()} />);
      expect(element().value).toBe('');
      expect(takeWarnings()).toEqual([expect.stringContaining('so it is ignored')]);
    });
  },
);

test('an app that answers late, or with another value, does not rewrite the text under the caret', async () => {
  let answer;
  function App() {
    const [value, setValue] = useState<number | null>(7);
    answer = setValue;
    return <NumberField value={value} onValueChange={(next) => next === null && setValue(0)} />;
  }
  await renderThemed(<App />);
  await input.clear();
  expect(element().value).toBe('');
  await userEvent.keyboard('1234');
  answer(12);
  await userEvent.keyboard('5');
  expect(element().value).toBe('12345');
});

test('an app can empty the field while the user is still in it', async () => {
  function App() {
    const [value, setValue] = useState<string | null>(null);
    return (
      <DatePicker
        autoFocus
        value={value}
        onValueChange={setValue}
        onKeyDown={({ key }) => key === 'Escape' && setValue(null)}
      />
    );
  }
  await renderThemed(<App />);
  await userEvent.keyboard('3/4/2026{Backspace}7{Escape}');
  expect(element().value).toBe('');
});

test('a change of locale keeps the value of text that is being typed', async () => {
  const app = (locale) => (
    <Theme locale={locale}>
      <DatePicker />
    </Theme>
  );
  const { rerender } = await renderThemed(app('en-US'));
  await input.fill('3/4/2026');
  await rerender(app('en-GB'));
  leave();
  await expect.element(input).toHaveValue('04/03/2026');
});
