import { useState, type ReactElement } from 'react';
import { Controller, useForm } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent, type Locator } from 'vitest/browser';
import { emulateMedia } from '../../tests/helpers/browser.ts';
import { renderThemed } from '../../tests/helpers/render.tsx';
import { Checkbox } from '../components/Checkbox/Checkbox.tsx';
import * as CheckboxCards from '../components/CheckboxCards/CheckboxCards.tsx';
import * as CheckboxGroup from '../components/CheckboxGroup/CheckboxGroup.tsx';
import * as Form from '../components/Form/Form.tsx';
import { Radio } from '../components/Radio/Radio.tsx';
import * as RadioCards from '../components/RadioCards/RadioCards.tsx';
import * as RadioGroup from '../components/RadioGroup/RadioGroup.tsx';
import * as SegmentedControl from '../components/SegmentedControl/SegmentedControl.tsx';
import { Slider } from '../components/Slider/Slider.tsx';
import { Switch } from '../components/Switch/Switch.tsx';
import { Tooltip } from '../components/Tooltip/Tooltip.tsx';

interface Case {
  /** `wrap` goes round the part that a Tooltip would. */
  ui: (props: any, wrap?: (part: ReactElement) => ReactElement) => ReactElement;
  /** The role of what a label names, and of what takes focus. */
  roles: [string, string];
  props: [value: string, defaultValue: string, onChange: string];
  /** The value before and after `key` is pressed, and what each submits. */
  values: [unknown, unknown];
  entries: [string[], string[]];
  key: string;
}

const same = (part: ReactElement) => part;
const VALUE: Case['props'] = ['value', 'defaultValue', 'onValueChange'];

function single(Control: any, role: string): Case {
  return {
    ui: (props, wrap = same) => wrap(<Control value="a" {...props} />),
    roles: [role, role],
    props: ['checked', 'defaultChecked', 'onCheckedChange'],
    values: [false, true],
    entries: [[], ['a']],
    key: ' ',
  };
}

function group({ Root, Item }: any, role: 'radio' | 'checkbox'): Case {
  return {
    ui: (props, wrap = same) => (
      <Root {...props}>
        {wrap(<Item value="a">A</Item>)}
        <Item value="b">B</Item>
      </Root>
    ),
    roles: [role === 'radio' ? 'radiogroup' : 'group', role],
    props: VALUE,
    values: role === 'radio' ? ['', 'a'] : [[], ['a']],
    entries: [[], ['a']],
    key: ' ',
  };
}

const CASES: Record<string, Case> = {
  Checkbox: single(Checkbox, 'checkbox'),
  Switch: single(Switch, 'switch'),
  Radio: { ...single(Radio, 'radio'), props: ['checked', 'defaultChecked', 'onValueChange'] },
  CheckboxGroup: group(CheckboxGroup, 'checkbox'),
  CheckboxCards: group(CheckboxCards, 'checkbox'),
  RadioGroup: group(RadioGroup, 'radio'),
  RadioCards: group(RadioCards, 'radio'),
  SegmentedControl: group(SegmentedControl, 'radio'),
  Slider: {
    ui: (props, wrap = same) => wrap(<Slider {...props} />),
    roles: ['slider', 'slider'],
    props: VALUE,
    values: [[0], [100]],
    entries: [['0'], ['100']],
    key: '{End}',
  },
};

const form = () => document.querySelector('form')!;
const submitted = () => new FormData(form()).getAll('pick');
const role = (name: string): Locator => page.getByRole(name as 'radio').first();
const submit = () => form().requestSubmit();

const PAINT = [
  'color',
  'background',
  'boxShadow',
  'border',
  'outline',
  'translate',
  'scale',
  'width',
] as const;
function lookOf(id: string): string {
  const parts = document.querySelectorAll(`#${id} :not([aria-hidden]:is(input))`);
  const styles = [...parts].flatMap((part) =>
    [null, '::before', '::after'].map((at) => getComputedStyle(part, at)),
  );
  return JSON.stringify(styles.map((style) => PAINT.map((property) => style[property])));
}

describe.each(Object.entries(CASES))('%s', (name, { ui, roles, props, values, entries, key }) => {
  const [valueProp, defaultProp, changeProp] = props;
  const [off, on] = values;
  // A native radio reports its value, and nothing when it is cleared.
  const reported = name === 'Radio' ? 'a' : on;
  const isOn = () => role(roles[1]).element().matches(':checked,[aria-checked=true],[aria-valuenow="100"]');

  async function change() {
    (role(roles[1]).element() as HTMLElement).focus();
    await userEvent.keyboard(key);
  }

  test('works alone, as one tab stop', async () => {
    const onChange = vi.fn();
    await renderThemed(
      <>
        {ui({ name: 'pick', [changeProp]: onChange })}
        <button>After</button>
      </>,
    );
    await userEvent.keyboard(`{Tab}${key}{Tab}`);
    expect(isOn()).toBe(true);
    expect(onChange).toHaveBeenCalledExactlyOnceWith(reported);
    await expect.element(page.getByText('After')).toHaveFocus();
  });

  test('submits, tells its form of the edit once, and resets unless that is cancelled', async () => {
    const onChange = vi.fn();
    await renderThemed(<form onChange={onChange}>{ui({ name: 'pick', [defaultProp]: off })}</form>);
    expect(submitted()).toEqual(entries[0]);
    await change();
    expect(submitted()).toEqual(entries[1]);

    form().addEventListener('reset', (event) => event.preventDefault(), { once: true });
    form().reset();
    await userEvent.keyboard('{Shift}');
    expect([isOn(), submitted()]).toEqual([true, entries[1]]);

    form().reset();
    await expect.poll(() => [isOn(), submitted()]).toEqual([false, entries[0]]);
    expect(onChange).toHaveBeenCalledOnce();
  });

  test('belongs to a form elsewhere', async () => {
    await renderThemed(
      <>
        <form id="far" />
        {ui({ name: 'pick', form: 'far' })}
      </>,
    );
    await change();
    expect(submitted()).toEqual(entries[1]);
    form().reset();
    await expect.poll(isOn).toBe(false);
  });

  test('resets to the default that an action has saved', async () => {
    function Saved() {
      const [saved, save] = useState(off);
      return (
        <form action={() => save(on)} data-saved={saved === on}>
          {ui({ name: 'pick', [defaultProp]: saved })}
        </form>
      );
    }
    await renderThemed(<Saved />);
    const onReset = vi.fn();
    form().addEventListener('reset', onReset);
    await change();
    submit();
    await expect.poll(() => onReset.mock.calls.length > 0 && form().dataset.saved).toBe('true');
    await userEvent.keyboard('{Shift}');
    expect([isOn(), submitted()]).toEqual([true, entries[1]]);
  });

  test('shows and submits only the value that it is given', async () => {
    const onChange = vi.fn();
    const app = (value: unknown) => (
      <form>{ui({ name: 'pick', [valueProp]: value, [changeProp]: onChange })}</form>
    );
    const { rerender } = await renderThemed(app(off));
    await change();
    expect(onChange).toHaveBeenCalledExactlyOnceWith(reported);
    expect([isOn(), submitted()]).toEqual([false, entries[0]]);
    await rerender(app(on));
    expect([isOn(), submitted()]).toEqual([true, entries[1]]);
    form().reset();
    expect(submitted()).toEqual(entries[Number(isOn())]);
  });

  test('takes focus but no change when read-only, and submits nothing when disabled', async () => {
    const onChange = vi.fn();
    const { rerender } = await renderThemed(
      <form>{ui({ name: 'pick', readOnly: true, required: true, [changeProp]: onChange })}</form>,
    );
    await userEvent.keyboard(`{Tab}${key}`);
    await expect.element(role(roles[1])).toHaveFocus();
    expect([isOn(), form().checkValidity()]).toEqual([false, true]);
    expect(onChange).not.toHaveBeenCalled();

    await rerender(<form>{ui({ name: 'pick' })}</form>);
    await change();
    expect(submitted()).toEqual(entries[1]);
    await rerender(<form>{ui({ name: 'pick', disabled: true })}</form>);
    await expect.element(role(roles[1])).toBeDisabled();
    expect(submitted()).toEqual([]);
  });

  test.each(['by itself', 'through Form.Control'])('joins a Form.Field %s', async (how) => {
    const onSubmit = vi.fn((event) => event.preventDefault());
    const control = ui({ required: true });
    await renderThemed(
      <Form.Root onSubmit={onSubmit}>
        <Form.Field name="pick">
          <Form.Label>Pick</Form.Label>
          {how === 'by itself' ? control : <Form.Control asChild>{control}</Form.Control>}
          <Form.Description>A hint.</Form.Description>
          {/* A slider always has a value. */}
          <Form.Message match={name === 'Slider' ? (value) => value === '0' : 'valueMissing'}>
            Choose.
          </Form.Message>
        </Form.Field>
      </Form.Root>,
    );
    await expect.element(role(roles[0])).toHaveAccessibleName('Pick');
    submit();
    await expect.element(role(roles[0])).toHaveAccessibleDescription('Choose. A hint.');
    await expect.element(role(roles[0])).toHaveAttribute('aria-invalid', 'true');
    await expect.element(role(roles[1])).toHaveFocus();
    expect(onSubmit).not.toHaveBeenCalled();

    await userEvent.keyboard(key);
    await expect.element(role(roles[0])).toHaveAccessibleDescription('A hint.');
    submit();
    await expect.poll(() => onSubmit).toHaveBeenCalledOnce();
    expect(submitted()).toEqual(entries[1]);
  });

  test('works with react-hook-form', async () => {
    const onValid = vi.fn();
    function App() {
      const { control, handleSubmit, reset } = useForm({ defaultValues: { pick: off as any } });
      return (
        <form onSubmit={handleSubmit((data) => onValid(data))}>
          <Controller
            name="pick"
            control={control}
            rules={{ validate: (value) => String(value) === String(reported) }}
            render={({ field: { value, onChange, ...field } }) =>
              ui({ ...field, [valueProp]: name === 'Radio' ? value === 'a' : value, [changeProp]: onChange })
            }
          />
          <button type="button" onClick={() => reset()}>
            Clear
          </button>
        </form>
      );
    }
    await renderThemed(<App />);
    submit();
    await expect.element(role(roles[1])).toHaveFocus();
    await userEvent.keyboard(key);
    submit();
    await expect.poll(() => onValid).toHaveBeenCalledExactlyOnceWith({ pick: reported });
    (page.getByText('Clear').element() as HTMLElement).click();
    await expect.poll(isOn).toBe(false);
  });

  test.for(['none', 'active'])(
    'has a look for each state, in a Tooltip too, with forced colours %s',
    async (forced) => {
      await emulateMedia({ 'prefers-reduced-motion': 'reduce', 'forced-colors': forced });
      const checked = { [defaultProp]: on };
      const states = {
        off: {},
        on: checked,
        invalid: { ...checked, 'aria-invalid': true },
        readOnly: { ...checked, readOnly: true },
        disabled: { ...checked, disabled: true },
      };
      await renderThemed(
        <div style={{ pointerEvents: 'none' }}>
          {Object.entries(states).map(([id, state]) => (
            <div key={id} id={id}>
              {ui(state)}
            </div>
          ))}
          <div id="tooltip">
            {ui(checked, (part) => (
              <Tooltip content="Tip">{part}</Tooltip>
            ))}
          </div>
        </div>,
      );
      await expect.poll(() => new Set(Object.keys(states).map(lookOf)).size).toBe(5);
      await expect.poll(() => lookOf('tooltip') === lookOf('on')).toBe(true);
    },
  );

  test('adds no scrollbar, and takes the focus that the browser gives its input', async () => {
    await renderThemed(
      <form style={{ height: 100, overflow: 'auto' }}>
        <div style={{ height: 3000 }} />
        {ui({ name: 'pick', required: true })}
      </form>,
    );
    expect(document.documentElement.scrollHeight).toBe(innerHeight);
    form().querySelector('input')!.setCustomValidity('No');
    form().reportValidity();
    await expect.element(role(roles[1])).toHaveFocus();
    expect(form().scrollTop).toBeGreaterThan(2000);
  });
});
