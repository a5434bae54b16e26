import { StrictMode } from 'react';
import { createPortal } from 'react-dom';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { z } from 'zod';
import { alerts, announced, box, Entry, form, send, TestForm } from '../../../tests/helpers/form.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { takeWarnings } from '../../../tests/helpers/warnings.ts';
import { Theme } from '../../theme/Theme.tsx';
import { Checkbox } from '../Checkbox/Checkbox.tsx';
import * as CheckboxGroup from '../CheckboxGroup/CheckboxGroup.tsx';
import * as Popover from '../Popover/Popover.tsx';
import { Radio } from '../Radio/Radio.tsx';
import { Switch } from '../Switch/Switch.tsx';
import * as Form from './Form.tsx';

const REQUIRED = 'This field is required.';

describe('in a Field', () => {
  test("a Popover's inputs take nothing from it", async () => {
    await renderThemed(
      <TestForm validationErrors={{ a: 'Refused.' }}>
        <Entry name="a">
          <Popover.Root defaultOpen>
            <Popover.Trigger>Open</Popover.Trigger>
            <Popover.Content aria-label="More">
              <Form.Control aria-label="inner" />
              <Form.Description>Of the popover.</Form.Description>
            </Popover.Content>
          </Popover.Root>
        </Entry>
      </TestForm>,
    );
    await expect.element(box('inner')).toBeVisible();
    expect(box('inner').element().matches('[name],[aria-invalid],[data-invalid]')).toBe(false);
    await expect.element(box('a')).toHaveAccessibleDescription('Refused.');
  });

  test('two unnamed controls warn, unless they are meant to share the name', async () => {
    const pairs = {
      text: [<Form.Control key={0} />, <Switch key={1} />],
      named: [
        <Form.Control key={0} />,
        <Form.Control key={1} asChild>
          <input name="own" />
        </Form.Control>,
      ],
      radios: ['a', 'b'].map((value) => <Radio key={value} value={value} />),
      boxes: ['a', 'b'].map((value) => <Checkbox key={value} value={value} />),
      'list[]': [0, 1].map((key) => <Form.Control key={key} />),
    };
    await renderThemed(
      <Form.Root>
        {Object.entries(pairs).map(([name, pair]) => (
          <Form.Field key={name} name={name}>
            {pair}
          </Form.Field>
        ))}
      </Form.Root>,
    );
    expect(takeWarnings()).toEqual([expect.stringContaining('"text" has several controls')]);
  });
});

test("a Root's handlers do not hear of a form in a portal", async () => {
  const heard = vi.fn();
  await renderThemed(
    <Form.Root onChange={heard} onInput={heard} onInvalid={heard} onReset={heard}>
      {createPortal(
        <TestForm>
          <Entry name="a" required />
        </TestForm>,
        document.body,
      )}
    </Form.Root>,
  );
  await send();
  await userEvent.keyboard('x');
  (box('a').element() as HTMLInputElement).form!.reset();
  expect(heard).not.toHaveBeenCalled();
});

describe('with a schema', () => {
  const email = z.string().min(1, 'Enter it.').regex(/@/, 'No @.');

  test.for([false, true])('its message replaces the built-in one (async: %s)', async (isAsync) => {
    const schema = z.object({ a: isAsync ? email.refine(async () => true) : email });
    const seen = new Set<unknown>();
    await renderThemed(
      <TestForm schema={schema}>
        <Entry name="a" type="email" required />
        <Form.ValidityState name="a">
          {(validity, { errors }) => (
            errors.forEach((text) => seen.add(text)),
            (<output>{String(validity?.valueMissing)}</output>)
          )}
        </Form.ValidityState>
      </TestForm>,
    );
    await send();
    await expect.poll(alerts).toEqual(['Enter it.']);
    await expect.element(page.getByRole('status')).toHaveTextContent('true');
    await userEvent.keyboard('x');
    await expect.poll(alerts).toEqual(['No @.']);
    expect([...seen]).toEqual(['Enter it.', 'No @.']);
  });

  test('an empty field has one message, whatever Messages it has', async () => {
    await renderThemed(
      <TestForm schema={z.object({ a: email, b: email })}>
        <Entry name="a" required>
          <Form.Message match="valueMissing" />
        </Entry>
        <Entry name="b" required>
          <Form.Message match="valueMissing">Mine.</Form.Message>
        </Entry>
        <Entry name="unknown" required />
      </TestForm>,
    );
    await send();
    await expect.poll(alerts).toEqual(['Enter it.', 'Mine.', REQUIRED]);
  });
});

describe.for(['a rule', 'the schema', 'the server'])('an error from %s stays with its row', (source) => {
  const errors = { 'tags[1]': 'Banned.' };
  const schema = z.object({ tags: z.array(z.string().refine((tag) => tag !== 'bad', 'Banned.')) });

  test.for([
    ['value', 'bad c'],
    ['value', 'bad'],
    ['value', 'new a bad c'],
    ['value', 'bad a c'],
    ['value', 'a c'],
    ['index', 'bad c'],
    ['index', 'bad'],
    ['index', 'a c'],
  ])('keyed by %s, as "a bad c" becomes "%s"', async ([keyedBy, next]) => {
    const ui = (tags: string) => (
      <StrictMode>
        <TestForm
          schema={source === 'the schema' ? schema : undefined}
          validationErrors={source === 'the server' ? errors : undefined}
        >
          {tags.split(' ').map((tag, index) => (
            <Entry
              key={keyedBy === 'index' ? index : tag}
              name={`tags[${index}]`}
              value={tag}
              onChange={() => {}}
            >
              {source === 'a rule' && <Form.Message match={(value) => value === 'bad'}>Banned.</Form.Message>}
            </Entry>
          ))}
        </TestForm>
      </StrictMode>
    );
    const invalid = () =>
      [...form().querySelectorAll<HTMLInputElement>('[aria-invalid]')].map(({ value }) => value);
    const { rerender } = await renderThemed(ui('a bad c'));
    form().requestSubmit();
    await expect.poll(invalid).toEqual(['bad']);
    // One row goes at a time.
    if (next === 'bad') await rerender(ui('bad c'));
    await rerender(ui(next!));
    await expect
      .poll(() => [invalid(), alerts()])
      .toEqual(next!.includes('bad') ? [['bad'], ['Banned.']] : [[], []]);
  });
});

test('handlers that stop propagation hide no edit, blur or reset', async () => {
  const stop = (event: React.SyntheticEvent) => event.stopPropagation();
  await renderThemed(
    <TestForm validationErrors={{ a: 'One.', b: 'Two.' }} validateOn="blur" onReset={stop}>
      <Entry name="a" minLength={3} onChange={stop} onBlur={stop} />
      <Form.Field name="b" onChange={stop}>
        <Checkbox />
        <Form.Message />
      </Form.Field>
    </TestForm>,
  );
  await userEvent.type(box('a'), 'x');
  await expect.poll(alerts).toEqual(['Two.']);
  await userEvent.keyboard('{Tab} ');
  await expect.poll(alerts).toEqual(['Use at least 3 characters.']);
  form().reset();
  await expect.poll(alerts).toEqual([]);
  await expect.element(page.getByRole('checkbox')).not.toBeChecked();
});

describe.for<[string, React.ReactElement]>([
  ['Checkbox', <Checkbox key="" />],
  [
    'CheckboxGroup',
    <CheckboxGroup.Root key="">
      <CheckboxGroup.Item value="on" />
    </CheckboxGroup.Root>,
  ],
  ['native checkbox', <Form.Control key="" type="checkbox" />],
])('a %s that takes no focus from a click, as in Safari', ([, control]) => {
  test.for(['a press', 'focus'])('is judged when %s moves on', async (how) => {
    await renderThemed(
      <TestForm validateOn="blur">
        <Form.Field name="a" onMouseDown={(event) => event.preventDefault()}>
          {control}
          <Form.Message match={(value) => value === 'on'}>Not that.</Form.Message>
        </Form.Field>
        <Entry name="b" />
        <p>Elsewhere</p>
      </TestForm>,
    );
    await page.getByRole('checkbox').click({ clickCount: 3 });
    expect([document.activeElement, alerts()]).toEqual([document.body, []]);
    if (how === 'focus') (box('b').element() as HTMLElement).focus();
    else await page.getByText('Elsewhere').click();
    await expect.poll(alerts).toEqual(['Not that.']);
  });
});

describe('a screen reader', () => {
  const four = (
    <TestForm>
      <Entry name="a" required />
      <Entry name="b" required />
      <Form.Field name="c">
        <Form.Label>Topics *</Form.Label>
        <CheckboxGroup.Root required>
          <CheckboxGroup.Item value="x">X</CheckboxGroup.Item>
        </CheckboxGroup.Root>
        <Form.Message />
      </Form.Field>
      <Form.Field name="d">
        <Form.Control aria-label="Town" required />
        <Form.Message />
      </Form.Field>
      <Form.Message name="b" />
    </TestForm>
  );
  const others = ['b', 'Topics', 'Town'].map((name) => `${name}: ${REQUIRED}`);

  test('hears the first error with its control, and each other once with its name', async () => {
    await renderThemed(four);
    await send();
    await expect.poll(announced).toEqual(others);
    await expect.element(box('a')).toHaveFocus();
    await expect.element(box('a')).toHaveAccessibleDescription(REQUIRED);
    await box('b').fill('x');
    await expect.poll(announced).toEqual(others.slice(1));
  });

  test('gets the errors as one change to an empty region, so that none is repeated or cut short', async () => {
    const ui = (error: string) => (
      <TestForm validationErrors={{ a: error, b: error }}>
        <Entry name="a" />
        <Entry name="b" />
      </TestForm>
    );
    const { rerender } = await renderThemed(ui('Taken.'));
    await expect.poll(announced).toEqual(['a: Taken.', 'b: Taken.']);
    const region = document.querySelector('[aria-live]');
    expect([...region.children].map((line) => getComputedStyle(line).display)).toEqual(['inline', 'inline']);

    const states: string[][] = [];
    new MutationObserver(() => states.push(announced())).observe(region, { childList: true });
    await rerender(ui('Too long.'));
    await expect.poll(() => states.slice(-2)).toEqual([[], ['a: Too long.', 'b: Too long.']]);
  });

  test('hears the first error too when the focus is there already', async () => {
    await renderThemed(four);
    await box('a').click();
    await userEvent.keyboard('{Enter}');
    await expect.poll(announced).toEqual([`a: ${REQUIRED}`, ...others]);
  });

  test('hears the name of the field that it has left', async () => {
    await renderThemed(
      <TestForm validateOn="blur">
        <Entry name="a" required />
      </TestForm>,
    );
    await userEvent.keyboard('{Tab}{Tab}');
    await expect.poll(announced).toEqual([`a: ${REQUIRED}`]);
  });
});

test("errors on show follow the Theme's texts, under the Root's own", async () => {
  const ui = (valueMissing: string) => (
    <Theme locale="de" texts={{ form: { valueMissing, min: 'Ab {min}.', customError: 'Falsch.' } }}>
      <TestForm messages={{ customError: 'Mine.' }}>
        <Entry name="a" required />
        <Entry name="b" type="number" min={1.5} step="any" defaultValue={1} />
        <Entry name="c" field={{ serverInvalid: true }} />
      </TestForm>
    </Theme>
  );
  const { rerender } = await renderThemed(ui('Fehlt.'));
  await send();
  await rerender(ui('Leer.'));
  await expect.poll(alerts).toEqual(['Leer.', 'Ab 1,5.', 'Mine.']);
});
