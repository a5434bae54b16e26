import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { boxSize, choice } from '../../choice/choice.css.ts';
import * as RadioGroup from './RadioGroup.tsx';
import DefaultExample from './examples/Default.tsx';
import HorizontalExample from './examples/Horizontal.tsx';

const meta: Meta<typeof RadioGroup.Root> = {
  title: 'Forms/RadioGroup',
  component: RadioGroup.Root,
  parameters: {
    keyboard: [
      ['Tab', 'Enters the group at the chosen item, or leaves it.'],
      ['Arrow keys', 'Choose the next or previous item.'],
      ['Home or End', 'Chooses the first or last item.'],
      ['Space', 'Chooses the focused item.'],
    ],
  },
};
export default meta;

type Story = StoryObj<typeof RadioGroup.Root>;

const sample = (props: RadioGroup.RootProps) => (
  <RadioGroup.Root aria-label="Delivery" defaultValue="standard" {...props}>
    <RadioGroup.Item value="standard">Standard</RadioGroup.Item>
    <RadioGroup.Item value="express">Express</RadioGroup.Item>
    <RadioGroup.Item value="today" disabled>
      Same day
    </RadioGroup.Item>
  </RadioGroup.Root>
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
