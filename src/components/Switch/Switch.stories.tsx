import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { choice } from '../../choice/choice.css.ts';
import { switchControl } from './Switch.css.ts';
import { Switch, type SwitchProps } from './Switch.tsx';
import DefaultExample from './examples/Default.tsx';
import ControlledExample from './examples/Controlled.tsx';

const meta: Meta<typeof Switch> = {
  title: 'Forms/Switch',
  component: Switch,
  parameters: { keyboard: [['Space or Enter', 'Turns it on or off.']] },
};
export default meta;

type Story = StoryObj<typeof Switch>;

export const Default: StoryObj = example(DefaultExample);

export const Controlled: StoryObj = example(ControlledExample);

const pair = (props: Partial<SwitchProps>) => (
  <Flex gap="3">
    <Switch aria-label="Off" {...props} />
    <Switch aria-label="On" defaultChecked {...props} />
  </Flex>
);

export const Variants: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(choice, 'variant')} columns={valuesOf(switchControl, 'size')}>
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
