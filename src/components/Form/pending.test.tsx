import { useState } from 'react';
import {
  createMemoryRouter,
  Form as RouterForm,
  useActionData,
  useFetcher,
  useNavigation,
} from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { alerts, box, Entry, form, send, submitSpy, TestForm } from '../../../tests/helpers/form.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import * as AlertDialog from '../AlertDialog/AlertDialog.tsx';
import { Button } from '../Button/Button.tsx';
import * as Form from './Form.tsx';

function slowAction() {
  const ends: ((result?: unknown) => void)[] = [];
  const finish = (result: unknown = null) => ends.splice(0).forEach((end) => end(result));
  // An action that never ends would hold up those of later tests.
  onTestFinished(() => finish());
  return { action: vi.fn<(data: any) => Promise<any>>(() => new Promise((end) => ends.push(end))), finish };
}

const button = () => page.getByRole('button', { name: 'Send' });
const press = () => button().click({ force: true });
const dialog = () => page.getByRole('alertdialog');

/** Renders during the action, which makes React before 19.3 forget that it runs. */
function Counter() {
  const [count, setCount] = useState(0);
  return (
    <button type="button" onClick={() => setCount(count + 1)}>
      Count {count}
    </button>
  );
}

const inDialog = (content: React.ReactNode) => (
  <AlertDialog.Root defaultOpen>
    <AlertDialog.Content>
      <AlertDialog.Title>Sure?</AlertDialog.Title>
      <AlertDialog.Description>It is final.</AlertDialog.Description>
      {content}
    </AlertDialog.Content>
  </AlertDialog.Root>
);

const confirm = (props?: object) => (
  <AlertDialog.Action>
    <Button type="submit" {...props}>
      Send
    </Button>
  </AlertDialog.Action>
);

test('an async rule and a slow action: it runs once, and Submit is pending to the end', async () => {
  const { action, finish } = slowAction();
  await renderThemed(
    <TestForm action={action}>
      <Entry name="a">
        <Form.Message match={async () => false} />
      </Entry>
      <Counter />
    </TestForm>,
  );
  await send();
  await expect.poll(() => action).toHaveBeenCalled();
  await page.getByText(/Count/).click();
  await press();
  form().requestSubmit();
  await expect.element(button()).toHaveAttribute('aria-busy', 'true');
  finish();
  await expect.element(button()).not.toHaveAttribute('aria-busy');
  expect(action).toHaveBeenCalledOnce();
});

test('any button sends the same values once, but an edit during the save is sent too', async () => {
  const { action } = slowAction();
  await renderThemed(
    <Form.Root action={action}>
      <Entry name="a" />
      <Button>Send</Button>
    </Form.Root>,
  );
  await button().dblClick();
  await box('a').fill('more');
  form().requestSubmit();
  expect(action.mock.calls.map(([data]) => data.get('a'))).toEqual(['', 'more']);
});

test.for<[string, (action: any) => React.ReactNode]>([
  [
    'a Form',
    (action) => (
      <Form.Root action={action}>
        <Counter />
        {confirm()}
      </Form.Root>
    ),
  ],
  [
    'a plain form',
    (action) => (
      <form action={action}>
        <Counter />
        {confirm()}
      </form>
    ),
  ],
  [
    'a form that it names',
    (action) => (
      <>
        <form id="far" action={action}>
          <Counter />
        </form>
        {confirm({ form: 'far' })}
      </>
    ),
  ],
])('an AlertDialog waits for the action of %s', async ([, content]) => {
  const { action, finish } = slowAction();
  await renderThemed(inDialog(content(action)));
  await send();
  await page.getByText(/Count/).click();
  await press();
  await expect.element(dialog()).toHaveAttribute('data-state', 'open');
  await expect.element(button()).toHaveAttribute('aria-busy', 'true');
  finish();
  await expect.element(dialog()).not.toBeInTheDocument();
  expect(action).toHaveBeenCalledOnce();
});

test('`pending` blocks every submit until it is unset', async () => {
  const onSubmit = submitSpy();
  const { rerender } = await renderThemed(<TestForm pending onSubmit={onSubmit} />);
  await expect.element(button()).toHaveAttribute('aria-busy', 'true');
  form().requestSubmit();
  await rerender(<TestForm pending={false} onSubmit={onSubmit} />);
  await send();
  expect(onSubmit).toHaveBeenCalledOnce();
});

describe.for(['Form', 'fetcher.Form'])("around React Router's %s", (kind) => {
  function Page({ children }: { children: React.ReactNode }) {
    const [fetcher, navigation, data] = [useFetcher(), useNavigation(), useActionData()];
    const Tag = kind === 'Form' ? RouterForm : fetcher.Form;
    const { state } = kind === 'Form' ? navigation : fetcher;
    return (
      <Form.Root asChild pending={state !== 'idle'} validationErrors={fetcher.data ?? data}>
        <Tag method="post">
          <Entry name="a" />
          {children}
        </Tag>
      </Form.Root>
    );
  }
  const show = (element: React.ReactNode, action: any) =>
    renderThemed(<RouterProvider router={createMemoryRouter([{ path: '/', element, action }])} />);

  test('two clicks submit once, and the same error shows again after an edit', async () => {
    const { action, finish } = slowAction();
    await show(
      <Page>
        <Form.Submit>Send</Form.Submit>
      </Page>,
      action,
    );
    for (const count of [1, 2]) {
      await box('a').fill(`try ${count}`);
      expect(alerts()).toEqual([]);
      // Too quick for the router to render in between.
      for (const _ of [1, 2]) (button().element() as HTMLElement).click();
      await expect.element(button()).toHaveAttribute('aria-busy', 'true');
      await press();
      finish({ a: 'Taken.' });
      await expect.poll(alerts).toEqual(['Taken.']);
      await expect.element(button()).not.toHaveAttribute('aria-busy');
      expect(action).toHaveBeenCalledTimes(count);
    }
  });

  test('an AlertDialog stays open until the action succeeds', async () => {
    const { action, finish } = slowAction();
    await show(inDialog(<Page>{confirm()}</Page>), action);
    await send();
    await press();
    finish({ a: 'Taken.' });
    await expect.element(button()).not.toHaveAttribute('aria-busy');
    await expect.element(dialog()).toHaveAttribute('data-state', 'open');
    await send();
    await expect.poll(() => action).toHaveBeenCalledTimes(2);
    finish({});
    await expect.element(dialog()).not.toBeInTheDocument();
  });
});
