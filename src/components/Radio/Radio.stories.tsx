import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { boxSize, choice } from '../../choice/choice.css.ts';
import { Radio, type RadioProps } from './Radio.tsx';
import DefaultExample from './examples/Default.tsx';
import ControlledExample from './examples/Controlled.tsx';

const meta: Meta<typeof Radio> = {
  title: 'Forms/Radio',
  component: Radio,
  parameters: {
    keyboard: [
      ['Tab', 'Moves to the chosen radio of a name.'],
      ['Arrow keys', 'Choose the next or previous radio of that name.'],
    ],
  },
};
export default meta;

type Story = StoryObj<typeof Radio>;

export const Default: StoryObj = example(DefaultExample);

export const Controlled: StoryObj = example(ControlledExample);

const pair = (props: Partial<RadioProps>) => (
  <Flex gap="3">
    <Radio aria-label="Off" value="off" {...props} />
    <Radio aria-label="On" value="on" defaultChecked {...props} />
  </Flex>
);

export const Variants: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(choice, 'variant')} columns={valuesOf(boxSize, 'size')}>
      {(variant, size) => pair({ variant, size })}
    </VariantGrid>
  ),
};

const STATES = {
  invalid: { 'aria-invalid': true },
  'read-only': { readOnly: true },
  disabled: { disabled: true },
  amber: { color: 'amber' },
  'high contrast': { highContrast: true },
} as const;

export const States: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(choice, 'variant')} columns={Object.keys(STATES) as (keyof typeof STATES)[]}>
      {(variant, state) => pair({ variant, ...STATES[state] })}
    </VariantGrid>
  ),
};
