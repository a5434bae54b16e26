import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { FIELD_STATES, fieldStates } from '../../../stories/helpers/field-states.ts';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { fieldFrame } from '../../field/frame.css.ts';
import * as PasswordToggleField from './PasswordToggleField.tsx';
import DefaultExample from './examples/Default.tsx';
import InFormExample from './examples/InForm.tsx';

const meta: Meta<typeof PasswordToggleField.Root> = {
  title: 'Forms/PasswordToggleField',
  component: PasswordToggleField.Root,
  parameters: {
    keyboard: [
      ['Tab', 'Moves from the password to the toggle.'],
      ['Enter or Space', 'On the toggle, shows or hides the password.'],
    ],
  },
};
export default meta;

type Story = StoryObj<typeof PasswordToggleField.Root>;

const sample = (root: PasswordToggleField.RootProps, input?: PasswordToggleField.InputProps) => (
  <PasswordToggleField.Root style={{ width: '14rem' }} {...root}>
    <PasswordToggleField.Input aria-label="Password" defaultValue="tulip-anchor-42" {...input} />
    <PasswordToggleField.Toggle />
  </PasswordToggleField.Root>
);

export const Default: StoryObj = example(DefaultExample);

export const InForm: StoryObj = example(InFormExample);

export const Variants: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(fieldFrame, 'variant')} columns={valuesOf(fieldFrame, 'size')}>
      {(variant, size) => sample({ variant, size })}
    </VariantGrid>
  ),
};

export const States: Story = {
  render: () => (
    <VariantGrid rows={fieldStates} columns={['surface', 'soft']}>
      {(state, variant) => sample({ variant, defaultVisible: true }, FIELD_STATES[state])}
    </VariantGrid>
  ),
};
