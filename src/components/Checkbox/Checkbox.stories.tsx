import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { boxSize, choice } from '../../choice/choice.css.ts';
import { Checkbox, type CheckboxProps } from './Checkbox.tsx';
import DefaultExample from './examples/Default.tsx';
import SelectAllExample from './examples/SelectAll.tsx';

const meta: Meta<typeof Checkbox> = {
  title: 'Forms/Checkbox',
  component: Checkbox,
  parameters: { keyboard: [['Space', 'Checks or clears it.']] },
};
export default meta;

type Story = StoryObj<typeof Checkbox>;

export const Default: StoryObj = example(DefaultExample);

/** A checkbox that stands for several is `'indeterminate'` while they differ. */
export const SelectAll: StoryObj = example(SelectAllExample);

const pair = (props: Partial<CheckboxProps>) => (
  <Flex gap="3">
    <Checkbox aria-label="Off" {...props} />
    <Checkbox aria-label="On" defaultChecked {...props} />
    <Checkbox aria-label="Some" defaultChecked="indeterminate" {...props} />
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
