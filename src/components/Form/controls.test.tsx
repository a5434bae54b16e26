import { useRef, useState } from 'react';
import { Controller, useForm } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { colorIn, styleOf } from '../../../tests/helpers/browser.ts';
import { alerts, form, send, submitSpy, TestForm } from '../../../tests/helpers/form.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { Button } from '../Button/Button.tsx';
import { Checkbox } from '../Checkbox/Checkbox.tsx';
import * as Code from '../OneTimePasswordField/OneTimePasswordField.tsx';
import * as Password from '../PasswordToggleField/PasswordToggleField.tsx';
import { Switch } from '../Switch/Switch.tsx';
import { TextArea } from '../TextArea/TextArea.tsx';
import * as TextField from '../TextField/TextField.tsx';
import * as Form from './Form.tsx';

const CONTROLS = {
  TextField: (props: any) => <TextField.Root {...props} />,
  TextArea: (props: any) => <TextArea {...props} />,
  PasswordToggleField: ({ size, ...props }: any) => (
    <Password.Root size={size}>
      <Password.Input {...props} />
      <Password.Toggle />
    </Password.Root>
  ),
  OneTimePasswordField: ({ onChange, ...props }: any) => (
    <Code.Root length={2} onValueChange={onChange} {...props} />
  ),
};

const inputs = () => [...document.querySelectorAll<HTMLInputElement>('input:not([type=hidden]),textarea')];
const frameOf = (input: Element) => (input.closest('[role=group]') ? input : input.parentElement!);
const data = () => Object.fromEntries(new FormData(form()));

describe.for(Object.entries(CONTROLS))('%s', ([name, Control]) => {
  test('submits and resets in a plain form, unless disabled', async () => {
    await renderThemed(
      <form>
        <Control name="a" defaultValue="1" />
        <Control name="b" defaultValue="1" disabled />
      </form>,
    );
    inputs()[0]!.focus();
    await userEvent.keyboard('{End}2');
    expect(data()).toEqual({ a: '12' });
    form().reset();
    await expect.poll(data).toEqual({ a: '1' });
    expect(
      inputs()
        .filter((input) => !input.disabled)
        .map(({ value }) => value)
        .join(''),
    ).toBe('1');
  });

  test('joins a field', async () => {
    const onSubmit = submitSpy();
    await renderThemed(
      <TestForm onSubmit={onSubmit}>
        <Form.Field name="a">
          <Form.Label>Secret</Form.Label>
          <Control required />
          <Form.Message />
        </Form.Field>
      </TestForm>,
    );
    await send();
    await expect
      .element(page.getByLabelText('Secret'))
      .toHaveAccessibleDescription('This field is required.');
    expect(document.activeElement).toBe(inputs()[0]);
    expect(styleOf(frameOf(inputs()[0]!)).boxShadow).toContain(colorIn(form(), 'var(--red-border)'));
    await userEvent.keyboard('12');
    await expect.poll(alerts).toEqual([]);
    await send();
    expect(onSubmit.mock.calls.map(([, value]) => value)).toEqual([{ a: '12' }]);
  });

  test('works with react-hook-form', async () => {
    const onValid = vi.fn();
    function App() {
      const { register, control, handleSubmit, formState } = useForm({ defaultValues: { a: '' } });
      const rules = { required: 'Needed.' };
      return (
        <TestForm onSubmit={handleSubmit((values) => onValid(values))}>
          <Form.Field name="a" serverInvalid={Boolean(formState.errors.a)}>
            {name === 'OneTimePasswordField' ? (
              <Controller
                name="a"
                control={control}
                rules={rules}
                render={({ field }) => <Control {...field} />}
              />
            ) : (
              <Control {...register('a', rules)} />
            )}
            <Form.Message>{formState.errors.a?.message}</Form.Message>
          </Form.Field>
        </TestForm>
      );
    }
    await renderThemed(<App />);
    await send();
    await expect.poll(alerts).toEqual(['Needed.']);
    await expect.element(inputs()[0]!).toHaveFocus();
    await userEvent.keyboard('12');
    await expect.poll(alerts).toEqual([]);
    await send();
    await expect.poll(() => onValid.mock.calls).toEqual([[{ a: '12' }]]);
  });

  test('looks different when read-only and when disabled', async () => {
    await renderThemed(
      <>
        <Control />
        <Control readOnly />
        <Control disabled />
      </>,
    );
    const looks = inputs().map((input) => styleOf(frameOf(input)).background);
    expect(new Set(looks).size).toBe(3);
  });

  // A TextArea has several lines.
  test.for(name === 'TextArea' ? [] : (['1', '2', '3'] as const))(
    'lines up with a Button of size %s',
    async (size) => {
      await renderThemed(
        <>
          <Control size={size} />
          <Button size={size}>Go</Button>
        </>,
      );
      const look = (element: Element) => [
        styleOf(element).height,
        styleOf(element).borderRadius,
        styleOf(element).fontSize,
      ];
      expect(look(frameOf(inputs()[0]!))).toEqual(look(page.getByText('Go').element()));
    },
  );
});

test('a checkbox or switch sits beside its label, with the description under the label', async () => {
  const label = <Form.Label>Label</Form.Label>;
  const row = (first: React.ReactNode, second: React.ReactNode) => (
    <Form.Field name="a">
      {first}
      {second}
      <Form.Description>Hint</Form.Description>
    </Form.Field>
  );
  await renderThemed(
    <Form.Root>
      {row(<Checkbox />, label)}
      {row(label, <Checkbox />)}
      {row(<Switch />, label)}
      {row(label, <Switch />)}
    </Form.Root>,
  );
  const layouts = [...form().children].map((field) => {
    const [control, text, hint] = ['button', 'label', 'p'].map((tag) =>
      field.querySelector(tag)!.getBoundingClientRect(),
    ) as [DOMRect, DOMRect, DOMRect];
    expect(control.y + control.height / 2).toBeCloseTo(text.y + text.height / 2, 0);
    expect([hint.x, hint.y >= text.bottom]).toEqual([text.x, true]);
    return control.x < text.x ? 'before' : 'after';
  });
  expect(layouts).toEqual(['before', 'before', 'before', 'after']);
});

test("HiddenInput gives a user's own control required, a list, reset and focus", async () => {
  function Tags() {
    const [tags, setTags] = useState<string[]>([]);
    const button = useRef<HTMLButtonElement>(null);
    const { controlProps, name } = Form.useField();
    return (
      <>
        <button type="button" ref={button} {...controlProps} onClick={() => setTags([...tags, 'new'])} />
        <Form.HiddenInput name={name} value={tags} required control={button} onReset={() => setTags([])} />
      </>
    );
  }
  const onSubmit = submitSpy();
  await renderThemed(
    <TestForm onSubmit={onSubmit}>
      <Form.Field name="tags">
        <Form.Label>Add</Form.Label>
        <Tags />
        <Form.Message />
      </Form.Field>
    </TestForm>,
  );
  await send();
  await expect.element(page.getByRole('button', { name: 'Add' })).toHaveFocus();
  await userEvent.keyboard('{Enter}');
  await expect.poll(alerts).toEqual([]);
  await send();
  expect(onSubmit.mock.calls.map(([, value]) => value)).toEqual([{ tags: ['new'] }]);
  form().reset();
  await expect.poll(data).toEqual({});
});
