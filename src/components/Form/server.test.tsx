import { StrictMode, useActionState, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { alerts, box, Entry, form, send, submitSpy, TestForm } from '../../../tests/helpers/form.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import * as Form from './Form.tsx';

test('an action shows pending, keeps what was typed when it fails, and resets when it succeeds', async () => {
  let finish = () => {};
  const sent: unknown[] = [];
  async function signUp(_: unknown, data: FormData) {
    sent.push(data.get('user'));
    await new Promise<void>((resolve) => (finish = resolve));
    return data.get('user') === 'admin' ? { user: 'Taken.' } : undefined;
  }
  function App() {
    const [errors, action] = useActionState(signUp, undefined);
    return (
      <TestForm action={action} validationErrors={errors}>
        <Entry name="note" />
        <Entry name="user" required>
          <Form.Message match={async () => false} />
        </Entry>
      </TestForm>
    );
  }
  async function submit(user: string) {
    const count = sent.length;
    await box('user').fill('');
    await box('user').fill(user);
    await send();
    await expect.poll(() => sent).toHaveLength(count + 1);
    await expect.element(page.getByRole('button')).toHaveAttribute('aria-busy', 'true');
    expect(alerts()).toEqual([]);
    finish();
    await expect.element(page.getByRole('button')).not.toHaveAttribute('aria-busy');
  }
  await renderThemed(
    <StrictMode>
      <App />
    </StrictMode>,
  );
  await box('note').fill('kept');
  await send();

  // The second time, the answer is the same as the one that the edit cleared.
  for (const _ of [1, 2]) {
    await submit('admin');
    await expect.poll(alerts).toEqual(['Taken.']);
    await expect.element(box('user')).toHaveFocus();
    await expect.element(box('note')).toHaveValue('kept');
  }
  await submit('ada');
  await expect.element(box('note')).toHaveValue('');
  expect(alerts()).toEqual([]);
  expect(sent).toEqual(['admin', 'admin', 'ada']);
});

test('each error clears when its own field is edited, even in an inline object', async () => {
  function App() {
    const [text, setText] = useState('');
    return (
      <TestForm validationErrors={{ a: ['One.', 'Two.'], 'pets.0': 'Three.', fine: [], service: 'Down.' }}>
        <Entry name="a" value={text} onChange={(event) => setText(event.target.value)} />
        <Entry name="pets[0]" />
        <Entry name="fine" />
      </TestForm>
    );
  }
  await renderThemed(<App />);
  await expect.poll(alerts).toEqual(['One. Two.', 'Three.', 'Down.']);
  expect(document.activeElement).toBe(document.body);
  await userEvent.type(box('a'), 'xy');
  await expect.poll(alerts).toEqual(['Three.', 'Down.']);
  await expect.element(box('a')).toHaveValue('xy');
});

test('an error that has not been edited away does not block another try', async () => {
  const onSubmit = submitSpy();
  await renderThemed(
    <TestForm onSubmit={onSubmit} validationErrors={{ a: 'Declined.' }}>
      <Entry name="a" />
    </TestForm>,
  );
  await send();
  expect(onSubmit).toHaveBeenCalledOnce();
});

test('serverInvalid takes the focus, keeps the values, and is cleared through onClearServerErrors', async () => {
  const onReset = vi.fn();
  function App() {
    const [refused, setRefused] = useState(false);
    return (
      <TestForm
        action={async () => setRefused(await Promise.resolve(true))}
        onClearServerErrors={() => setRefused(false)}
        onReset={onReset}
      >
        <Entry name="a" field={{ serverInvalid: refused }} />
      </TestForm>
    );
  }
  await renderThemed(<App />);
  await box('a').fill('kept');
  await send();
  await expect.element(box('a')).toHaveAccessibleDescription('This value is not valid.');
  await expect.element(box('a')).toHaveFocus();
  await expect.element(page.getByRole('button')).not.toHaveAttribute('aria-busy');
  await expect.element(box('a')).toHaveValue('kept');
  expect(onReset).not.toHaveBeenCalled();
  form().reset();
  await expect.poll(alerts).toEqual([]);
  await expect.element(box('a')).toHaveValue('');
});

test('an async onSubmit shows pending', async () => {
  let finish = () => {};
  await renderThemed(
    <TestForm
      onSubmit={(event) => (event.preventDefault(), new Promise<void>((resolve) => (finish = resolve)))}
    />,
  );
  await send();
  await expect.element(page.getByRole('button')).toHaveAttribute('aria-busy', 'true');
  finish();
  await expect.element(page.getByRole('button')).not.toHaveAttribute('aria-busy');
});

test("before hydration it is a plain form, with the server's errors in it", () => {
  const html = renderToString(
    <Form.Root action="/join" method="post" validationErrors={{ user: 'Taken.' }}>
      <Entry name="user" required />
    </Form.Root>,
  );
  const plain = new DOMParser().parseFromString(html, 'text/html').forms[0]!;
  const input = plain.querySelector('label')!.control as HTMLInputElement;
  expect([plain.noValidate, plain.checkValidity(), input.name, input.ariaInvalid]).toEqual([
    false,
    false,
    'user',
    'true',
  ]);
  expect(plain.querySelector('.dz-Form-Message')!.textContent).toBe('Taken.');
});

test("hydrates with the server's errors, and keeps what was typed before", async () => {
  const onSubmit = submitSpy();
  const app = (
    <TestForm onSubmit={onSubmit} validationErrors={{ user: 'Taken.' }}>
      <Entry name="user" />
    </TestForm>
  );
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(app);
  await box('user').fill('early');
  const onRecoverableError = vi.fn();
  const root = hydrateRoot(container, app, { onRecoverableError });
  onTestFinished(() => (root.unmount(), container.remove()));
  await expect.element(box('user')).toHaveAccessibleDescription('Taken.');
  await userEvent.keyboard('!{Enter}');
  await expect.poll(alerts).toEqual([]);
  expect(onSubmit.mock.calls.map(([, value]) => value)).toEqual([{ user: 'early!' }]);
  expect(onRecoverableError).not.toHaveBeenCalled();
});
