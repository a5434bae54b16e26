import { startTransition, useLayoutEffect, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { alerts, form, send, TestForm } from '../../../tests/helpers/form.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { Checkbox } from '../Checkbox/Checkbox.tsx';
import * as CheckboxGroup from '../CheckboxGroup/CheckboxGroup.tsx';
import { Combobox } from '../Combobox/Combobox.tsx';
import { NumberField } from '../NumberField/NumberField.tsx';
import * as Code from '../OneTimePasswordField/OneTimePasswordField.tsx';
import { Radio } from '../Radio/Radio.tsx';
import * as RadioGroup from '../RadioGroup/RadioGroup.tsx';
import * as Select from '../Select/Select.tsx';
import { Slider } from '../Slider/Slider.tsx';
import { Switch } from '../Switch/Switch.tsx';
import * as Form from './Form.tsx';

// Each submits "1" while it is on, and is turned off by a reset.
const OURS = {
  Switch: ({ on, set, ...props }: any) => <Switch {...props} value="1" checked={on} onCheckedChange={set} />,
  RadioGroup: ({ on, set, ...props }: any) => (
    <RadioGroup.Root {...props} value={on ? '1' : ''} onValueChange={(value) => set(value === '1')}>
      <RadioGroup.Item value="1" />
    </RadioGroup.Root>
  ),
  CheckboxGroup: ({ on, set, ...props }: any) => (
    <CheckboxGroup.Root {...props} value={on ? ['1'] : []} onValueChange={(list) => set(list.length > 0)}>
      <CheckboxGroup.Item value="1" />
    </CheckboxGroup.Root>
  ),
  Select: ({ on, set, ...props }: any) => (
    <Select.Root {...props} value={on ? '1' : ''} onValueChange={(value) => set(value === '1')}>
      <Select.Trigger />
      <Select.Content>
        <Select.Item value="1">One</Select.Item>
      </Select.Content>
    </Select.Root>
  ),
  Combobox: ({ on, set, ...props }: any) => (
    <Combobox
      {...props}
      items={[{ value: '1', label: 'One' }]}
      value={on ? '1' : ''}
      onValueChange={(value) => set(value === '1')}
    />
  ),
  Slider: ({ on, set, ...props }: any) => (
    <Slider {...props} value={[Number(on)]} onValueChange={([value]) => set(value === 1)} />
  ),
  NumberField: ({ on, set, ...props }: any) => (
    <NumberField {...props} value={Number(on)} onValueChange={(value) => set(value === 1)} />
  ),
  OneTimePasswordField: ({ on, set, ...props }: any) => (
    <Code.Root {...props} length={1} value={on ? '1' : ''} onValueChange={(value) => set(value === '1')} />
  ),
};

const NATIVE = {
  Radio: ({ on, set, ...props }: any) => <Radio {...props} value="1" checked={on} onChange={set} />,
  select: ({ on, set, ...props }: any) => (
    <Form.Control asChild {...props}>
      <select value={Number(on)} onChange={set}>
        <option>0</option>
        <option>1</option>
      </select>
    </Form.Control>
  ),
  number: ({ on, set, ...props }: any) => (
    <Form.Control {...props} type="number" value={Number(on)} onChange={set} />
  ),
};

let setOn: (on: boolean) => void;
function Owner({ Control, ...props }: any) {
  const [on, set] = useState(false);
  useLayoutEffect(() => void (setOn = set), []);
  return <Control on={on} set={set} {...props} />;
}

const isOn = () => new FormData(form()).get('a') === '1';
const frame = () => new Promise(requestAnimationFrame);

describe.for(Object.entries({ ...OURS, ...NATIVE }))('a controlled %s', ([name, Control]) => {
  test.for(['a slow action', 'an action that ends at once', 'the action of a form that it names'])(
    'keeps its value through %s',
    async (kind) => {
      let finish = () => {};
      const action = () => (kind.includes('once') ? undefined : new Promise<void>((end) => (finish = end)));
      const isOutside = kind.includes('names') && name !== 'OneTimePasswordField';
      const control = <Owner Control={Control} name="a" form={isOutside ? 'far' : undefined} />;
      await renderThemed(
        <>
          <form id="far" action={action}>
            {!isOutside && control}
            <input name="plain" />
            <button type="reset">Reset</button>
          </form>
          {isOutside && control}
        </>,
      );
      const plain = form().querySelector<HTMLInputElement>('[name=plain]')!;
      setOn(true);
      await expect.poll(isOn).toBe(true);
      plain.value = 'typed';
      form().querySelector<HTMLElement>('[type=number]')?.focus();
      form().requestSubmit();
      // It renders while the action runs.
      for (const on of [false, true]) await frame().then(() => kind.includes('slow') && setOn(on));
      await frame();
      finish();
      await expect.poll(() => plain.value).toBe('');
      await frame();
      expect(isOn()).toBe(true);

      await page.getByText('Reset').click();
      await expect.poll(isOn).toBe(name in NATIVE);
    },
  );

  test('that code sets is no edit, but is judged again', async () => {
    const onChange = vi.fn();
    await renderThemed(
      <TestForm onChange={onChange} validationErrors={{ a: 'Refused.' }}>
        <Form.Field name="a">
          <Owner Control={Control} />
          <Form.Message match={(value) => value !== '1'}>Off.</Form.Message>
          <Form.Message />
        </Form.Field>
      </TestForm>,
    );
    await send();
    await expect.poll(alerts).toEqual(['Off.', 'Refused.']);
    setOn(true);
    await expect.poll(alerts).toEqual(['Refused.']);
    expect(onChange).not.toHaveBeenCalled();
  });
});

test('an edit counts when the app answers late, and what the app sets in answer to it does not', async () => {
  const onChange = vi.fn((event) => event.target.name);
  function App() {
    const [on, set] = useState(false);
    return (
      <form onChange={onChange}>
        <Switch
          name="edited"
          checked={on}
          onCheckedChange={(next) => setTimeout(() => startTransition(() => set(next)), 20)}
        />
        <Checkbox name="follower" checked={on} />
      </form>
    );
  }
  await renderThemed(<App />);
  await userEvent.click(page.getByRole('switch'));
  await expect.poll(() => onChange.mock.results.map(({ value }) => value)).toEqual(['edited']);
});
