import type { Meta, StoryObj } from '@storybook/react-vite';
import { FIELD_STATES, fieldStates } from '../../../stories/helpers/field-states.ts';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { fieldFrame } from '../../field/frame.css.ts';
import { Theme } from '../../theme/Theme.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { NumberField } from './NumberField.tsx';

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

export const Default: Story = {
  args: { 'aria-label': 'Quantity', defaultValue: 12, min: 0, step: 1, width: '10rem' },
};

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

export const Formats: Story = {
  render: () => (
    <Flex direction="column" gap="3" width="14rem">
      <NumberField aria-label="Discount" defaultValue={0.125} formatOptions={{ style: 'percent' }} />
      <NumberField
        aria-label="Weight"
        defaultValue={2.5}
        formatOptions={{ style: 'unit', unit: 'kilogram' }}
      />
      <Theme locale="de-DE">
        <NumberField
          aria-label="Preis"
          defaultValue={1234.5}
          steppers={false}
          formatOptions={{ style: 'currency', currency: 'EUR' }}
        />
      </Theme>
    </Flex>
  ),
};

/** Outside a Form.Field the message floats under the frame. */
export const OutOfRange: Story = {
  args: { 'aria-label': 'Seats', defaultValue: 40, max: 12, width: '12rem', mb: '7' },
};
