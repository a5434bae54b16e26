import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { FIELD_STATES, fieldStates } from '../../../stories/helpers/field-states.ts';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { fieldFrame } from '../../field/frame.css.ts';
import * as OneTimePasswordField from './OneTimePasswordField.tsx';
import DefaultExample from './examples/Default.tsx';
import ControlledExample from './examples/Controlled.tsx';

const meta: Meta<typeof OneTimePasswordField.Root> = {
  title: 'Forms/OneTimePasswordField',
  component: OneTimePasswordField.Root,
  parameters: {
    keyboard: [
      ['Tab', 'Moves to the first empty input, then out of the field.'],
      ['Arrow keys', 'Move to the next or previous input.'],
      ['Home or End', 'Moves to the start or the end of the code.'],
      ['Backspace', 'Removes the character and moves back.'],
      ['Delete', 'Removes the character.'],
      ['Ctrl or ⌘ with Backspace', 'Clears the code.'],
      ['Enter', 'Submits the form.'],
    ],
  },
};
export default meta;

type Story = StoryObj<typeof OneTimePasswordField.Root>;

export const Default: StoryObj = example(DefaultExample);

/** Four digits, held in your own state. */
export const Controlled: StoryObj = example(ControlledExample);

export const Variants: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(fieldFrame, 'variant')} columns={valuesOf(fieldFrame, 'size')}>
      {(variant, size) => (
        <OneTimePasswordField.Root
          aria-label="Code"
          length={4}
          defaultValue="48"
          variant={variant}
          size={size}
        />
      )}
    </VariantGrid>
  ),
};

export const States: Story = {
  render: () => (
    <VariantGrid rows={fieldStates} columns={['surface', 'soft']}>
      {(state, variant) => (
        <OneTimePasswordField.Root
          aria-label="Code"
          defaultValue="481516"
          variant={variant}
          {...FIELD_STATES[state]}
        />
      )}
    </VariantGrid>
  ),
};
