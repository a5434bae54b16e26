import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { FIELD_STATES, fieldStates } from '../../../stories/helpers/field-states.ts';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { fieldFrame } from '../../field/frame.css.ts';
import { TimeField } from './TimeField.tsx';
import DefaultExample from './examples/Default.tsx';
import WithSecondsExample from './examples/WithSeconds.tsx';

const meta: Meta<typeof TimeField> = {
  title: 'Forms/TimeField',
  component: TimeField,
  parameters: {
    keyboard: [
      ['Arrow Up or Arrow Down', 'Moves by a minute, or by `step`.'],
      ['Page Up or Page Down', 'Moves by an hour.'],
      ['Enter', 'Formats the text, and submits the form around it.'],
    ],
  },
};
export default meta;

type Story = StoryObj<typeof TimeField>;

export const Default: StoryObj = example(DefaultExample);

export const Variants: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(fieldFrame, 'variant')} columns={valuesOf(fieldFrame, 'size')}>
      {(variant, size) => (
        <TimeField aria-label="Starts at" defaultValue="16:05" width="7rem" variant={variant} size={size} />
      )}
    </VariantGrid>
  ),
};

export const States: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(fieldFrame, 'variant')} columns={fieldStates}>
      {(variant, state) => (
        <TimeField
          aria-label="Starts at"
          defaultValue="16:05"
          width="7rem"
          variant={variant}
          {...FIELD_STATES[state]}
        />
      )}
    </VariantGrid>
  ),
};

export const WithSeconds: StoryObj = example(WithSecondsExample);
