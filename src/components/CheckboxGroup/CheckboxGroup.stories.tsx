import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { boxSize, choice } from '../../choice/choice.css.ts';
import * as CheckboxGroup from './CheckboxGroup.tsx';
import DefaultExample from './examples/Default.tsx';
import HorizontalExample from './examples/Horizontal.tsx';

const meta: Meta<typeof CheckboxGroup.Root> = {
  title: 'Forms/CheckboxGroup',
  component: CheckboxGroup.Root,
  parameters: {
    keyboard: [
      ['Tab', 'Enters or leaves the group.'],
      ['Arrow keys', 'Move to the next or previous item.'],
      ['Home or End', 'Moves to the first or last item.'],
      ['Space', 'Checks or clears the focused item.'],
    ],
  },
};
export default meta;

type Story = StoryObj<typeof CheckboxGroup.Root>;

const sample = (props: CheckboxGroup.RootProps) => (
  <CheckboxGroup.Root aria-label="Notify me of" defaultValue={['mentions']} {...props}>
    <CheckboxGroup.Item value="mentions">Mentions</CheckboxGroup.Item>
    <CheckboxGroup.Item value="replies">Replies</CheckboxGroup.Item>
    <CheckboxGroup.Item value="digests" disabled>
      Weekly digests
    </CheckboxGroup.Item>
  </CheckboxGroup.Root>
);

export const Default: StoryObj = example(DefaultExample);

export const Variants: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(choice, 'variant')} columns={valuesOf(boxSize, 'size')}>
      {(variant, size) => sample({ variant, size })}
    </VariantGrid>
  ),
};

const STATES = {
  invalid: { 'aria-invalid': true },
  'read-only': { readOnly: true },
  disabled: { disabled: true },
};

export const States: Story = {
  render: () => (
    <VariantGrid rows={['surface']} columns={Object.keys(STATES) as (keyof typeof STATES)[]}>
      {(variant, state) => sample({ variant, ...STATES[state] })}
    </VariantGrid>
  ),
};

/** In a row, with the value in your own state. */
export const Horizontal: StoryObj = example(HorizontalExample);
