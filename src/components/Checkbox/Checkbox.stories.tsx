import type { Meta, StoryObj } from '@storybook/react-vite';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { boxSize, choice } from '../../choice/choice.css.ts';
import { Text } from '../Text/Text.tsx';
import { Checkbox, type CheckboxProps } from './Checkbox.tsx';

const meta: Meta<typeof Checkbox> = {
  title: 'Forms/Checkbox',
  component: Checkbox,
  parameters: { keyboard: [['Space', 'Checks or clears it.']] },
};
export default meta;

type Story = StoryObj<typeof Checkbox>;

export const Default: Story = {
  render: (args) => (
    <Text as="label" size="2">
      <Flex as="span" gap="2">
        <Checkbox defaultChecked {...args} /> Send me a copy of each invoice
      </Flex>
    </Text>
  ),
};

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
