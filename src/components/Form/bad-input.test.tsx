import { expect, test, vi } from 'vitest';
import { alerts, Entry, form, send, TestForm } from '../../../tests/helpers/form.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { takeWarnings } from '../../../tests/helpers/warnings.ts';
import * as Form from './Form.tsx';

test.for<[string, any]>([
  ['an element', <b key="text">Needed.</b>],
  ['a function that throws', (input) => input.labels[1].textContent],
  ['a function that gives nothing', () => {}],
])('a text in messages that is %s gives way to the default, and still blocks', async ([, valueMissing]) => {
  const action = vi.fn();
  await renderThemed(
    <TestForm action={action} messages={{ valueMissing }}>
      <Entry name="a" required />
    </TestForm>,
  );
  await send();
  await expect.poll(alerts).toEqual(['This field is required.']);
  expect(action).not.toHaveBeenCalled();
  expect(takeWarnings()).toEqual([expect.stringContaining('messages.valueMissing')]);
});

test.for<[any, string[]]>([
  ['Try later.', ['Try later.']],
  [{ a: { message: 'Taken.' } }, []],
])('validationErrors of %j warns', async ([errors, shown]) => {
  await renderThemed(
    <TestForm validationErrors={errors}>
      <Entry name="a" />
    </TestForm>,
  );
  await expect.poll(alerts).toEqual(shown);
  expect(takeWarnings()).toEqual([expect.stringContaining('validationErrors')]);
});

test('a name may be a number, and a null one is none', async () => {
  await renderThemed(
    <TestForm>
      <Form.Field name={1 as never}>
        <Form.Control required />
        <Form.Message name={null} />
      </Form.Field>
    </TestForm>,
  );
  await send();
  await expect.poll(alerts).toEqual(['This field is required.']);
});

test.for<[any, string]>([
  [null, ''],
  [undefined, ''],
  [3, '3'],
])('HiddenInput takes the value %j', async ([value, submitted]) => {
  await renderThemed(
    <TestForm>
      <Form.HiddenInput name="a" value={value} control={{ current: null }} />
    </TestForm>,
  );
  expect(new FormData(form()).getAll('a')).toEqual([submitted]);
});
