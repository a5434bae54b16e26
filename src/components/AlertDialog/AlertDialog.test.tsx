import { createAlertDialogScope } from 'radix-ui/alert-dialog';
import { useActionState } from 'react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { takeWarnings, warnings } from '../../../tests/helpers/warnings.ts';
import { Button } from '../Button/Button.tsx';
import * as Form from '../Form/Form.tsx';
import { click, find, focused, gone, middle, pause, shown, text } from '../../../tests/helpers/overlays.tsx';
import * as AlertDialog from './AlertDialog.tsx';

function ui({ root, trigger, content, title, description, action, cancel, button, form, field }: any = {}) {
  const buttons = (
    <>
      <AlertDialog.Action {...action}>
        <Button {...button}>Delete</Button>
      </AlertDialog.Action>
      <AlertDialog.Cancel {...cancel}>
        <Button>Cancel</Button>
      </AlertDialog.Cancel>
    </>
  );
  return (
    <AlertDialog.Root defaultOpen {...root}>
      <AlertDialog.Trigger {...trigger}>
        <Button>Remove</Button>
      </AlertDialog.Trigger>
      <AlertDialog.Content {...content}>
        {content?.children ?? (
          <>
            <AlertDialog.Title {...title}>Delete the project?</AlertDialog.Title>
            <AlertDialog.Description {...description}>This cannot be undone.</AlertDialog.Description>
            {form ? (
              <form {...form}>
                <input aria-label="Name" {...field} />
                {buttons}
              </form>
            ) : (
              buttons
            )}
          </>
        )}
      </AlertDialog.Content>
    </AlertDialog.Root>
  );
}

const ALERT = '[role=alertdialog]';
const stateOf = () => find(ALERT)?.dataset.state;
const busy = () => expect.element(text('Delete')).toHaveAttribute('aria-busy', 'true');

function deferred() {
  const settle = {} as { resolve: () => void; reject: (reason: unknown) => void };
  const run = vi.fn(() => new Promise<void>((resolve, reject) => Object.assign(settle, { resolve, reject })));
  return { run, settle };
}

conformance('AlertDialog.Trigger', (trigger) => ui({ trigger, root: { defaultOpen: false } }));
conformance('AlertDialog.Content', (content) => ui({ content }));
conformance('AlertDialog.Title', (title) => ui({ title }));
conformance('AlertDialog.Description', (description) => ui({ description }));
conformance('AlertDialog.Action', (action) => ui({ action }));
conformance('AlertDialog.Cancel', (cancel) => ui({ cancel }));

test('starts on Cancel, ignores a click outside, and cancels on Escape', async () => {
  const onClick = vi.fn();
  await renderThemed(ui({ action: { onClick } }));
  expect(await shown(ALERT)).toHaveAccessibleDescription('This cannot be undone.');
  await focused(text('Cancel'));
  await click({ x: 20, y: 700 });
  expect(stateOf()).toBe('open');
  await focused(text('Cancel'));
  await userEvent.keyboard('{Tab}');
  await focused(text('Delete'));
  await userEvent.keyboard('{Escape}');
  await focused(text('Remove'));
  expect(onClick).not.toHaveBeenCalled();
});

test('closeOnEscape={false} demands a button', async () => {
  await renderThemed(ui({ content: { closeOnEscape: false } }));
  await focused(text('Cancel'));
  await userEvent.keyboard('{Escape}');
  expect(stateOf()).toBe('open');
  await userEvent.keyboard('{Enter}');
  await gone(ALERT);
});

test('without a Cancel it takes focus itself, and it warns of each missing part', async () => {
  await renderThemed(ui({ content: { children: 'Bare' } }));
  await focused(page.getByRole('alertdialog'));
  await expect.poll(() => warnings).toHaveLength(2);
  expect(takeWarnings().join()).toMatch(/Add AlertDialog.Title.*Add AlertDialog.Description/);
});

test('a plain action runs once and closes, unless it is prevented', async () => {
  const onClick = vi.fn().mockImplementationOnce((event) => event.preventDefault());
  await renderThemed(ui({ button: { onClick } }));
  await text('Delete').click();
  expect(stateOf()).toBe('open');
  await userEvent.keyboard('{Enter}');
  (find(`${ALERT} button`) as HTMLElement | null)?.click();
  await gone(ALERT);
  expect(onClick).toHaveBeenCalledTimes(2);
});

test.for(['action', 'button'])(
  'a promise from the %s shows loading, runs once, and closes',
  async (owner) => {
    const { run, settle } = deferred();
    await renderThemed(ui({ [owner]: { onClick: run } }));
    await text('Delete').click();
    await busy();
    expect(styleOf(text('Delete'), '::after').content).toBe('""');
    await focused(text('Delete'));
    await userEvent.keyboard('{Enter}');
    expect([run.mock.calls.length, stateOf()]).toEqual([1, 'open']);
    settle.resolve();
    await gone(ALERT);
  },
);

test('a rejection stays open, is reported, and can be tried again', async () => {
  const { run, settle } = deferred();
  const onError = vi.fn();
  const { rerender } = await renderThemed(ui({ action: { onClick: run } }));
  await text('Delete').click();
  settle.reject(new Error('Offline'));
  await expect.element(text('Delete')).not.toHaveAttribute('aria-busy');
  expect([stateOf(), takeWarnings()]).toEqual(['open', ['Error: Offline']]);

  await rerender(ui({ action: { onClick: run, onError } }));
  await text('Delete').click();
  settle.reject('Still offline');
  await expect.poll(() => onError).toHaveBeenCalledExactlyOnceWith('Still offline');
  await text('Delete').click();
  settle.resolve();
  await gone(ALERT);
});

test('a late result does not close the dialog that was opened since', async () => {
  const { run, settle } = deferred();
  await renderThemed(ui({ action: { onClick: run } }));
  await text('Delete').click();
  await userEvent.keyboard('{Escape}');
  await text('Remove').click();
  await focused(text('Cancel'));
  settle.resolve();
  await pause(50);
  expect(stateOf()).toBe('open');
});

test.for(['action', 'button'])(
  'type="submit" on the %s submits once, and only a valid form',
  async (owner) => {
    const onSubmit = vi.fn((event) => event.preventDefault());
    await renderThemed(ui({ [owner]: { type: 'submit' }, form: { onSubmit }, field: { required: true } }));
    await text('Delete').click();
    await expect.element(text('Delete')).not.toHaveAttribute('aria-busy');
    expect([onSubmit.mock.calls.length, stateOf()]).toEqual([0, 'open']);

    await page.getByLabelText('Name').fill('Atlas');
    const at = middle(text('Delete'));
    await click(at);
    await click(at, { clickCount: 2 });
    await gone(ALERT);
    expect(onSubmit).toHaveBeenCalledOnce();
  },
);

test("a submit waits for the form's action", async () => {
  const { run, settle } = deferred();
  await renderThemed(ui({ action: { type: 'submit' }, form: { action: run } }));
  await page.getByLabelText('Name').click();
  await userEvent.keyboard('{Enter}{Enter}');
  await pause(50);
  await busy();
  expect([run.mock.calls.length, stateOf()]).toEqual([1, 'open']);
  settle.resolve();
  await gone(ALERT);
});

describe('in a Form', () => {
  const isTaken = (value: string) => pause(30).then(() => value === 'Taken');
  const inForm = (props: object) =>
    ui({
      content: {
        'aria-label': 'Delete the project?',
        'aria-description': 'This cannot be undone.',
        children: (
          <Form.Root {...props}>
            <Form.Field name="name">
              <Form.Label>Name</Form.Label>
              <Form.Control />
              <Form.Message match={isTaken}>In use</Form.Message>
              <Form.Message />
            </Form.Field>
            <AlertDialog.Action type="submit">
              <Button>Delete</Button>
            </AlertDialog.Action>
          </Form.Root>
        ),
      },
    });
  const submit = async (name: string) => {
    await page.getByLabelText('Name').fill(name);
    await text('Delete').click();
  };
  const staysOpen = async () => {
    await expect.element(text('Delete')).not.toHaveAttribute('aria-busy');
    expect(stateOf()).toBe('open');
  };

  test('a submit waits for async checks and an async onSubmit, and closes only if both succeed', async () => {
    const { run, settle } = deferred();
    await renderThemed(inForm({ onSubmit: (event) => (event.preventDefault(), run()) }));
    await submit('Taken');
    await expect.element(text('In use')).toBeVisible();
    await staysOpen();
    expect(run).not.toHaveBeenCalled();

    const reported = vi.fn((event) => event.preventDefault());
    addEventListener('unhandledrejection', reported);
    onTestFinished(() => removeEventListener('unhandledrejection', reported));
    await submit('Atlas');
    await expect.poll(() => run).toHaveBeenCalledOnce();
    await busy();
    settle.reject(new Error('Offline'));
    await staysOpen();
    await expect.poll(() => reported).toHaveBeenCalledOnce();
    takeWarnings();

    await text('Delete').click();
    await expect.poll(() => run).toHaveBeenCalledTimes(2);
    settle.resolve();
    await gone(ALERT);
  });

  test("it stays open on the server's errors, and closes once the action has none", async () => {
    const save = vi.fn(async (_, data: FormData) => {
      await pause(30);
      return data.get('name') === 'Atlas' ? null : { name: 'No such project' };
    });
    function App() {
      const [validationErrors, action] = useActionState(save, null);
      return inForm({ action, validationErrors });
    }
    await renderThemed(<App />);
    await submit('Other');
    await expect.element(text('No such project')).toBeVisible();
    await staysOpen();
    await submit('Atlas');
    await gone(ALERT);
    expect(save).toHaveBeenCalledTimes(2);
  });
});

test('a scope keeps its parts apart from an AlertDialog between them', async () => {
  const useScope = createAlertDialogScope();
  function Scoped() {
    const scope: object = useScope(undefined);
    return (
      <AlertDialog.Root {...scope}>
        <AlertDialog.Root>
          <AlertDialog.Trigger {...scope}>Remove</AlertDialog.Trigger>
          <AlertDialog.Content {...scope}>
            <AlertDialog.Title {...scope}>Scoped</AlertDialog.Title>
            <AlertDialog.Description {...scope}>Apart</AlertDialog.Description>
            <AlertDialog.Action {...scope} onClick={async () => {}}>
              Delete
            </AlertDialog.Action>
          </AlertDialog.Content>
        </AlertDialog.Root>
      </AlertDialog.Root>
    );
  }
  await renderThemed(<Scoped />);
  await text('Remove').click();
  expect(await shown(ALERT)).toHaveAccessibleName('Scoped');
  await text('Delete').click();
  await gone(ALERT);
});
