import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { z } from 'zod';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import {
  alerts,
  announced,
  box,
  Entry,
  form,
  send,
  submitSpy,
  TestForm,
} from '../../../tests/helpers/form.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { Checkbox } from '../Checkbox/Checkbox.tsx';
import * as Form from '../Form/Form.tsx';
import * as Code from '../OneTimePasswordField/OneTimePasswordField.tsx';
import { Radio } from '../Radio/Radio.tsx';
import * as RadioGroup from '../RadioGroup/RadioGroup.tsx';
import { Slider } from '../Slider/Slider.tsx';
import * as Fieldset from './Fieldset.tsx';

const inRoot = (part: React.ReactNode) => <Fieldset.Root>{part}</Fieldset.Root>;

conformance('Fieldset.Root', (props) => <Fieldset.Root {...props} />, { asChild: <fieldset /> });
conformance('Fieldset.Legend', (props) => inRoot(<Fieldset.Legend {...props} />));
conformance('Fieldset.Description', (props) => inRoot(<Fieldset.Description {...props} />));
conformance('Fieldset.Message', (props) => inRoot(<Fieldset.Message forceMatch {...props} />));

const group = () => page.getByRole('group', { name: 'Stay' });

const Stay = ({ children, ...props }: Fieldset.RootProps) => (
  <Fieldset.Root name="stay" {...props}>
    <Fieldset.Legend>Stay</Fieldset.Legend>
    <Entry name="stay.from" />
    <Entry name="stay.to" />
    {children}
    <Fieldset.Message />
  </Fieldset.Root>
);

test('outside a Form it has a name, a description and an error', async () => {
  const ui = (error?: string) => (
    <Fieldset.Root>
      <Fieldset.Legend>Stay</Fieldset.Legend>
      <Fieldset.Description>Two nights or more.</Fieldset.Description>
      <Fieldset.Message>{error}</Fieldset.Message>
    </Fieldset.Root>
  );
  const { rerender } = await renderThemed(ui());
  await expect.element(group()).toHaveAccessibleDescription('Two nights or more.');
  await rerender(ui('Too short.'));
  await expect.element(group()).toHaveAccessibleDescription('Too short. Two nights or more.');
  expect(announced()).toEqual(['Too short.']);
});

test("shows the schema's error for its name, and takes the focus in page order", async () => {
  const stay = z
    .object({ from: z.string(), to: z.string() })
    .refine(({ from, to }) => from < to, 'Backwards.');
  await renderThemed(
    <TestForm schema={z.object({ stay })}>
      <Stay />
      <Entry name="last" required />
    </TestForm>,
  );
  await send();
  await expect.element(group()).toHaveAccessibleDescription('Backwards.');
  await expect.element(box('stay.from')).toHaveFocus();
  await expect.poll(announced).toEqual(['last: This field is required.']);
  await box('stay.to').fill('2');
  await expect.element(group()).not.toHaveAccessibleDescription();
});

test("the server's error is announced by the legend, and clears at an edit inside", async () => {
  await renderThemed(
    <TestForm validationErrors={{ stay: 'Booked.' }}>
      <Stay />
      <Entry name="note" />
    </TestForm>,
  );
  await expect.poll(announced).toEqual(['Stay: Booked.']);
  await box('note').fill('x');
  expect(alerts()).toEqual(['Booked.']);
  await box('stay.to').fill('2');
  await expect.poll(alerts).toEqual([]);
});

test('`disabled` reaches every control and rule inside', async () => {
  const onSubmit = submitSpy();
  const ui = (disabled: boolean) => (
    <TestForm onSubmit={onSubmit}>
      <Stay disabled={disabled}>
        <Checkbox name="a" required />
        <Fieldset.Root>
          <Slider name="b" />
          <Code.Root name="c" />
        </Fieldset.Root>
        <RadioGroup.Root name="d" defaultValue="x">
          <RadioGroup.Item value="x" />
        </RadioGroup.Root>
        <Fieldset.Message match={() => true}>Never.</Fieldset.Message>
      </Stay>
    </TestForm>
  );
  const { rerender } = await renderThemed(ui(true));
  await userEvent.keyboard('{Tab}{Enter}');
  expect(onSubmit.mock.calls.map(([, values]) => values)).toEqual([{}]);
  await rerender(ui(false));
  expect([...new FormData(form()).keys()]).toEqual(['stay.from', 'stay.to', 'b', 'c', 'd']);
  await send();
  await expect.poll(alerts).toEqual(['Never.']);
});

test('as a Field it names bare radios, and shows their error', async () => {
  await renderThemed(
    <TestForm>
      <Form.Field name="room" asChild>
        <Fieldset.Root>
          <Fieldset.Legend>Stay</Fieldset.Legend>
          <Radio value="single" required />
          <Radio value="double" />
          <Fieldset.Message />
        </Fieldset.Root>
      </Form.Field>
    </TestForm>,
  );
  await send();
  await expect
    .element(page.getByRole('radio').first())
    .toHaveAccessibleDescription('This field is required.');
});
