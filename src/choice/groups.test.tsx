import { Activity, StrictMode, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { z } from 'zod';
import { renderThemed } from '../../tests/helpers/render.tsx';
import { takeWarnings } from '../../tests/helpers/warnings.ts';
import * as CheckboxCards from '../components/CheckboxCards/CheckboxCards.tsx';
import * as CheckboxGroup from '../components/CheckboxGroup/CheckboxGroup.tsx';
import * as Form from '../components/Form/Form.tsx';
import * as RadioCards from '../components/RadioCards/RadioCards.tsx';
import * as RadioGroup from '../components/RadioGroup/RadioGroup.tsx';
import * as SegmentedControl from '../components/SegmentedControl/SegmentedControl.tsx';

const form = () => document.querySelector('form')!;
const submitted = () => new FormData(form()).getAll('pick');
const focused = () => (document.activeElement as HTMLButtonElement).value;

const example =
  ({ Root, Item }: any) =>
  (props: object = {}, values = 'abcd') => (
    <form>
      <Root name="pick" {...props}>
        {values.split('').map((value) => (
          <Item key={value} value={value} disabled={value === 'b'}>
            Item {value}
          </Item>
        ))}
      </Root>
    </form>
  );

async function visits(...keys: string[]) {
  let seen = '';
  for (const key of keys) {
    await userEvent.keyboard(`{${key}}`);
    seen += focused();
  }
  return seen;
}

describe.each(Object.entries({ RadioGroup, RadioCards, SegmentedControl }))('%s', (_, parts) => {
  const ui = example(parts);

  test('is entered at the chosen item, and each key chooses the next that is enabled', async () => {
    const onValueChange = vi.fn();
    await renderThemed(ui({ defaultValue: 'c', onValueChange }));
    expect(
      await visits('Tab', 'ArrowDown', 'ArrowRight', 'ArrowDown', 'ArrowUp', 'ArrowLeft', 'Home', 'End'),
    ).toBe('cdacadad');
    expect(onValueChange.mock.calls.join('')).toBe('dacadad');
  });

  test('chooses by an arrow key that is released at once', async () => {
    await renderThemed(ui({ defaultValue: 'a' }));
    await userEvent.tab();
    for (const type of ['keydown', 'keyup'])
      document.activeElement!.dispatchEvent(new KeyboardEvent(type, { key: 'ArrowDown', bubbles: true }));
    await expect.poll(submitted).toEqual(['c']);
  });

  test('mirrors the arrows right to left, and can stop at the ends', async () => {
    await renderThemed(ui({ loop: false }), { dir: 'rtl' });
    expect(await visits('Tab', 'ArrowRight', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft')).toBe('aacdd');
  });

  test('moves focus but keeps its value when read-only', async () => {
    await renderThemed(ui({ defaultValue: 'a', readOnly: true }));
    expect(await visits('Tab', 'ArrowDown')).toBe('ac');
    await page.getByText('Item d').click();
    expect(submitted()).toEqual(['a']);
    await expect.element(page.getByRole('radiogroup')).toHaveAttribute('aria-readonly', 'true');
  });

  test.each(['b', 'gone'])(
    'counts the value %s, which has no enabled item, as no choice',
    async (defaultValue) => {
      const onChange = vi.fn();
      await renderThemed(<StrictMode>{ui({ defaultValue, required: true, onChange })}</StrictMode>);
      expect(await visits('Tab')).toBe('a');
      expect([submitted(), form().checkValidity()]).toEqual([[], false]);
      expect(onChange).not.toHaveBeenCalled();
    },
  );

  test('can still be reached when the focused item goes', async () => {
    const { rerender } = await renderThemed(ui({ defaultValue: 'a' }));
    await userEvent.tab();
    await rerender(ui({ defaultValue: 'a' }, 'cd'));
    expect(submitted()).toEqual([]);
    expect(await visits('Tab')).toBe('c');
  });
});

describe.each(Object.entries({ CheckboxGroup, CheckboxCards }))('%s', (_, parts) => {
  const ui = example(parts);

  test('moves by arrow keys without checking, and ignores Enter', async () => {
    await renderThemed(ui());
    expect(await visits('Tab', 'ArrowDown', 'Enter', 'End', 'ArrowDown')).toBe('accda');
    expect(submitted()).toEqual([]);
  });

  test('submits its enabled items in page order, and requires any one', async () => {
    await renderThemed(ui({ required: true }));
    expect(form().checkValidity()).toBe(false);
    await page.getByText('Item d').click();
    expect(form().checkValidity()).toBe(true);
    await page.getByText('Item a').click();
    expect(submitted()).toEqual(['a', 'd']);
    await page.getByText('Item d').click();
    expect(submitted()).toEqual(['a']);
  });

  test.each(['b', 'gone'])('is not satisfied by the value %s, which has no enabled item', async (value) => {
    await renderThemed(<StrictMode>{ui({ defaultValue: [value], required: true })}</StrictMode>);
    expect([submitted(), form().checkValidity()]).toEqual([[], false]);
    await page.getByText('Item a').click();
    expect(form().checkValidity()).toBe(true);
  });

  test('is required again when its only checked item goes', async () => {
    const props = { defaultValue: ['a'], required: true };
    const { rerender } = await renderThemed(ui(props));
    await rerender(ui(props, 'cd'));
    expect(form().checkValidity()).toBe(false);
    await rerender(ui(props));
    expect(form().checkValidity()).toBe(true);
  });

  test('reads a lone string as a list of one, with a warning', async () => {
    await renderThemed(ui({ defaultValue: 'c' }));
    expect(submitted()).toEqual(['c']);
    expect(takeWarnings()).toEqual([expect.stringContaining('Pass ["c"]')]);
  });
});

test('a schema gets a list from a checkbox group with one item checked', async () => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  await renderThemed(
    <Form.Root schema={z.object({ pick: z.array(z.string()) })} onSubmit={onSubmit}>
      <Form.Field name="pick">
        <CheckboxGroup.Root defaultValue={['a']}>
          <CheckboxGroup.Item value="a" />
        </CheckboxGroup.Root>
      </Form.Field>
    </Form.Root>,
  );
  form().requestSubmit();
  await expect.poll(() => onSubmit).toHaveBeenCalledExactlyOnceWith(expect.anything(), { pick: ['a'] });
});

test('a required item blocks its form', async () => {
  await renderThemed(
    <form>
      <CheckboxGroup.Root defaultValue={['news']}>
        <CheckboxGroup.Item value="news" />
        <CheckboxGroup.Item value="terms" required>
          Terms
        </CheckboxGroup.Item>
      </CheckboxGroup.Root>
      <RadioGroup.Root>
        <RadioGroup.Item value="a" required />
        <RadioGroup.Item value="b">Other</RadioGroup.Item>
      </RadioGroup.Root>
    </form>,
  );
  for (const text of ['Terms', 'Other']) {
    expect(form().checkValidity()).toBe(false);
    await page.getByText(text).click();
  }
  expect(form().checkValidity()).toBe(true);
});

test('a required radio is not satisfied by a value that has no item', async () => {
  await renderThemed(
    <form>
      <RadioGroup.Root defaultValue="gone">
        <RadioGroup.Item value="a" required />
      </RadioGroup.Root>
    </form>,
  );
  expect(form().checkValidity()).toBe(false);
});

test('a Field hears that its checked item has gone', async () => {
  const Status = () => <output>{String(Form.useValid())}</output>;
  function Items() {
    const [gone, setGone] = useState(false);
    return (
      <CheckboxGroup.Root required defaultValue={['a']}>
        {!gone && <CheckboxGroup.Item value="a" />}
        <CheckboxGroup.Item value="b" />
        <button type="button" onClick={() => setGone(true)}>
          Remove
        </button>
      </CheckboxGroup.Root>
    );
  }
  await renderThemed(
    <Form.Root>
      <Form.Field name="pick">
        <Items />
      </Form.Field>
      <Status />
    </Form.Root>,
  );
  await expect.element(page.getByRole('status')).toHaveTextContent('true');
  await page.getByText('Remove').click();
  await expect.element(page.getByRole('status')).toHaveTextContent('false');
});

test('keys leave alone a text input and a group among the items', async () => {
  await renderThemed(
    <RadioGroup.Root>
      <RadioGroup.Item value="a" />
      <input defaultValue="t" />
      <RadioGroup.Root>
        <RadioGroup.Item value="x" />
      </RadioGroup.Root>
      <RadioGroup.Item value="b" />
    </RadioGroup.Root>,
  );
  expect(await visits('Tab', 'ArrowDown', 'ArrowUp', 'Tab', 'ArrowDown', 'Tab', 'ArrowDown')).toBe('abattxx');
});

test('a press beside the items changes nothing, and the arrows go on from the chosen one', async () => {
  await renderThemed(example(RadioGroup)({ defaultValue: 'c' }));
  await page.getByRole('radiogroup').click({ position: { x: 500, y: 5 } });
  await expect.element(page.getByRole('radiogroup')).toHaveFocus();
  expect(await visits('ArrowDown')).toBe('d');
});

test('a hidden step of a form still submits its choice', async () => {
  const step = (mode: 'visible' | 'hidden') => (
    <Activity mode={mode}>{example(RadioGroup)({ defaultValue: 'c' })}</Activity>
  );
  const { rerender } = await renderThemed(step('visible'));
  await rerender(step('hidden'));
  expect(submitted()).toEqual(['c']);
});

test('an item outside its group warns', async () => {
  await renderThemed(<RadioGroup.Item value="a" />);
  expect(takeWarnings()).toEqual([expect.stringContaining('inside the Root')]);
});
