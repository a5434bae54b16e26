import { StrictMode, useEffect, useRef, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { z } from 'zod';
import { alerts, Entry, form, send, slowRule, submitSpy, TestForm } from '../../../tests/helpers/form.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import * as Form from './Form.tsx';

/** As a page that is opened from a link with a code in it. */
function Eager({ run, wrong, field, ...props }: any) {
  const ref = useRef(null);
  useEffect(() => void run(ref.current), [run]);
  return (
    <TestForm ref={ref} {...props}>
      <Entry name="code" defaultValue="123" field={field}>
        <Form.Message match={async () => wrong}>Expired.</Form.Message>
      </Entry>
    </TestForm>
  );
}

describe("in the app's mount effect", () => {
  const submit = (element) => element.requestSubmit();

  test('a submit is checked', async () => {
    const action = vi.fn();
    await renderThemed(<Eager run={submit} wrong action={action} />);
    await expect.poll(alerts).toEqual(['Expired.']);
    expect(action).not.toHaveBeenCalled();
  });

  test('a valid submit reaches the handler once', async () => {
    const onSubmit = submitSpy();
    await renderThemed(
      <StrictMode>
        <Eager run={submit} onSubmit={onSubmit} action={() => {}} />
      </StrictMode>,
    );
    await expect.poll(() => onSubmit).toHaveBeenCalledExactlyOnceWith(expect.anything(), { code: '123' });
  });

  test("a field's own options hold", async () => {
    const onSubmit = submitSpy();
    const field = { validationBehavior: 'aria' };
    let calls;
    const run = (element) => (submit(element), (calls = onSubmit.mock.calls.length));
    await renderThemed(<Eager run={run} wrong field={field} onSubmit={onSubmit} action={() => {}} />);
    expect(calls).toBe(1);
  });

  test('checkValidity runs the rules', async () => {
    let answer: Promise<boolean>;
    await renderThemed(<Eager run={(element) => (answer = Form.checkValidity(element))} wrong />);
    expect(await answer).toBe(false);
  });
});

test('checkValidity answers false when the form goes before its rules answer', async () => {
  const { rule } = slowRule();
  const { unmount } = await renderThemed(
    <TestForm>
      <Entry name="user">
        <Form.Message match={rule} />
      </Entry>
    </TestForm>,
  );
  const answered = vi.fn();
  void Form.checkValidity(form()).then(answered);
  await expect.poll(() => rule).toHaveBeenCalled();
  await unmount();
  await expect.poll(() => answered).toHaveBeenCalledWith(false);
});

test('a new schema judges the same values again', async () => {
  const Status = () => <output>{String(Form.useValid())}</output>;
  const ui = (least) => (
    <TestForm schema={z.object({ code: z.string().min(least, 'Too short.') })}>
      <Entry name="code" defaultValue="1234" />
      <Status />
    </TestForm>
  );
  const { rerender } = await renderThemed(ui(6));
  await send();
  await expect.poll(alerts).toEqual(['Too short.']);
  await rerender(ui(4));
  await expect.poll(alerts).toEqual([]);
  await expect.element(page.getByRole('status')).toHaveTextContent('true');
  await rerender(ui(6));
  await expect.element(page.getByRole('status')).toHaveTextContent('false');
});

test('errors on show follow a change of language', async () => {
  const ui = (text) => (
    <TestForm messages={{ valueMissing: text, customError: text }}>
      <Entry name="a" required />
      <Entry name="b">
        <Form.Message match={() => true} />
      </Entry>
      <Entry name="c">
        <Form.Message match={() => true}>{text}</Form.Message>
      </Entry>
      <Form.Message name="c" />
    </TestForm>
  );
  const { rerender } = await renderThemed(ui('Wrong.'));
  await send();
  await expect.poll(alerts).toEqual(Array(4).fill('Wrong.'));
  await rerender(ui('Falsch.'));
  await expect.poll(alerts).toEqual(Array(4).fill('Falsch.'));
});

test("a control's onReset sees the default that an action has saved", async () => {
  function Own({ defaultValue }) {
    const [value, setValue] = useState('new');
    const control = useRef(null);
    return (
      <output ref={control}>
        {value}
        <Form.HiddenInput name="a" {...{ value, control }} onReset={() => setValue(`${defaultValue}!`)} />
      </output>
    );
  }
  function App() {
    const [saved, save] = useState('old');
    return (
      <TestForm action={(data) => save(data.get('a') as string)}>
        <Own defaultValue={saved} />
      </TestForm>
    );
  }
  await renderThemed(<App />);
  await send();
  await expect.element(page.getByRole('status')).toHaveTextContent('new!');
});
