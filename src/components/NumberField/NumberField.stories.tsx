import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { FIELD_STATES, fieldStates } from '../../../stories/helpers/field-states.ts';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { fieldFrame } from '../../field/frame.css.ts';
import { NumberField } from './NumberField.tsx';
import DefaultExample from './examples/Default.tsx';
import FormatsExample from './examples/Formats.tsx';
import OutOfRangeExample from './examples/OutOfRange.tsx';

const meta: Meta<typeof NumberField> = {
  title: 'Forms/NumberField',
  component: NumberField,
  parameters: {
    keyboard: [
      ['Arrow Up or Arrow Down', 'Steps once.'],
      ['Page Up or Page Down', 'Steps ten times.'],
      ['Enter', 'Formats the text, and submits the form around it.'],
    ],
  },
};
export default meta;

type Story = StoryObj<typeof NumberField>;

export const Default: StoryObj = example(DefaultExample);

export const Variants: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(fieldFrame, 'variant')} columns={valuesOf(fieldFrame, 'size')}>
      {(variant, size) => (
        <NumberField aria-label="Quantity" defaultValue={12} width="9rem" variant={variant} size={size} />
      )}
    </VariantGrid>
  ),
};

export const States: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(fieldFrame, 'variant')} columns={fieldStates}>
      {(variant, state) => (
        <NumberField
          aria-label="Quantity"
          defaultValue={12}
          width="9rem"
          variant={variant}
          {...FIELD_STATES[state]}
        />
      )}
    </VariantGrid>
  ),
};

/** `formatOptions` are those of `Intl.NumberFormat`. */
export const Formats: StoryObj = example(FormatsExample);

/** Outside a Form.Field the message floats under the frame. */
export const OutOfRange: StoryObj = example(OutOfRangeExample);
