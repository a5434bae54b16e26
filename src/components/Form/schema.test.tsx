import * as v from 'valibot';
import { expect, expectTypeOf, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { z } from 'zod';
import { alerts, box, Entry, send, submitSpy, TestForm } from '../../../tests/helpers/form.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { takeWarnings } from '../../../tests/helpers/warnings.ts';
import * as Form from './Form.tsx';

const SCHEMAS = {
  Zod: z.object({
    age: z.coerce.number().min(18, 'Too young.'),
    pets: z.array(z.object({ breed: z.string().min(1, 'Which breed?') })),
  }),
  Valibot: v.object({
    age: v.pipe(v.string(), v.transform(Number), v.minValue(18, 'Too young.')),
    pets: v.array(v.object({ breed: v.pipe(v.string(), v.minLength(1, 'Which breed?')) })),
  }),
};

test.for(Object.entries(SCHEMAS))(
  '%s: issues go to nested fields, and the parsed value to onSubmit',
  async ([, schema]) => {
    const onValue = vi.fn();
    await renderThemed(
      <Form.Root
        schema={schema}
        onSubmit={(event, value) => {
          event.preventDefault();
          expectTypeOf(value).toEqualTypeOf<{ age: number; pets: { breed: string }[] }>();
          onValue(value);
        }}
      >
        <Entry name="age" defaultValue="7" />
        <Entry name="pets[0].breed" />
        <Entry name="pets.1.breed" defaultValue="Pug" />
        <Form.Submit>Send</Form.Submit>
      </Form.Root>,
    );
    await send();
    await expect.element(box('pets[0].breed')).toHaveAccessibleDescription('Which breed?');
    await expect.element(box('age')).toHaveFocus();
    await box('age').fill('30');
    await expect.poll(alerts).toEqual(['Which breed?']);
    await box('pets[0].breed').fill('Collie');
    await send();
    expect(onValue.mock.calls).toEqual([[{ age: 30, pets: [{ breed: 'Collie' }, { breed: 'Pug' }] }]]);
  },
);

test('an async schema is awaited, and other fields keep their issues meanwhile', async () => {
  let answer = () => {};
  const slow = (value: string) => new Promise<boolean>((resolve) => (answer = () => resolve(value !== '')));
  const schema = v.objectAsync({
    a: v.pipeAsync(v.string(), v.checkAsync(slow, 'No a.')),
    b: v.pipe(v.string(), v.nonEmpty('No b.')),
  });
  const onSubmit = submitSpy();
  await renderThemed(
    <TestForm schema={schema} onSubmit={onSubmit}>
      <Entry name="a" />
      <Entry name="b" />
    </TestForm>,
  );
  await send();
  answer();
  await expect.poll(alerts).toEqual(['No a.', 'No b.']);
  await box('a').fill('x');
  await expect.poll(alerts).toEqual(['No b.']);
  await box('b').fill('y');
  await userEvent.keyboard('{Enter}');
  expect(onSubmit).not.toHaveBeenCalled();
  answer();
  await expect.poll(() => onSubmit.mock.calls.map(([, value]) => value)).toEqual([{ a: 'x', b: 'y' }]);
});

test('an issue without a field goes to the nearest name, or to the form', async () => {
  const schema = z.object({
    tags: z.array(z.string().min(2, 'Short tag.')),
    gone: z.string('No such field.'),
  });
  const onSubmit = submitSpy();
  const ui = (message?: React.ReactNode) => (
    <TestForm schema={schema} onSubmit={onSubmit}>
      {message}
      <Entry name="tags[]" defaultValue="x" />
    </TestForm>
  );
  const { rerender } = await renderThemed(ui());
  await send();
  await expect.poll(alerts).toEqual(['Short tag.', 'No such field.']);
  await rerender(ui(<Form.Message />));
  await expect.poll(alerts).toEqual(['No such field.', 'Short tag.']);
  expect(onSubmit).not.toHaveBeenCalled();
});

test('a schema that throws blocks and says so', async () => {
  const onSubmit = submitSpy();
  await renderThemed(<TestForm schema={{} as never} onSubmit={onSubmit} />);
  await send();
  await expect.poll(alerts).toEqual(['This could not be checked. Try again.']);
  expect(takeWarnings()).toEqual([expect.stringContaining('must be a Standard Schema')]);
  expect(onSubmit).not.toHaveBeenCalled();
});

test('the shape of the values follows the controls', async () => {
  const onSubmit = submitSpy();
  await renderThemed(
    <TestForm onSubmit={onSubmit}>
      <input type="checkbox" name="one" value="a" defaultChecked />
      <input type="checkbox" name="one" value="b" />
      <select name="none" multiple>
        <option>a</option>
      </select>
      <input type="checkbox" name="prefs.news" />
      <input type="file" name="photo" />
      <input type="hidden" name="$ACTION_KEY" value="k" />
      <input type="hidden" name="__proto__.polluted" value="yes" />
      <input type="hidden" name="elements" value="kept" />
    </TestForm>,
  );
  await send();
  expect(onSubmit.mock.calls[0]![1]).toStrictEqual({ one: ['a'], none: [], prefs: {}, elements: 'kept' });
  expect({}).not.toHaveProperty('polluted');
});

test('fields named by record ids make an object, not a list of millions', async () => {
  const onSubmit = vi.fn((event, _value) => event.preventDefault());
  await renderThemed(
    <Form.Root onSubmit={onSubmit}>
      <Entry name="qty[7]" defaultValue="1" />
      <Entry name="qty[10482913]" defaultValue="2" />
      <Form.Submit>Send</Form.Submit>
    </Form.Root>,
  );
  await send();
  expect(onSubmit.mock.calls[0][1]).toEqual({ qty: { 7: '1', 10482913: '2' } });
});
