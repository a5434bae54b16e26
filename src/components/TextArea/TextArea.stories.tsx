import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { FIELD_STATES, fieldStates } from '../../../stories/helpers/field-states.ts';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { fieldFrame } from '../../field/frame.css.ts';
import { TextArea } from './TextArea.tsx';
import DefaultExample from './examples/Default.tsx';
import WithCountExample from './examples/WithCount.tsx';

const meta: Meta<typeof TextArea> = {
  title: 'Forms/TextArea',
  component: TextArea,
  parameters: {
    keyboard: [
      ['Tab', 'Moves into it or out of it.'],
      ['Enter', 'Starts a new line.'],
    ],
  },
};
export default meta;

type Story = StoryObj<typeof TextArea>;

export const Default: StoryObj = example(DefaultExample);

export const WithCount: StoryObj = example(WithCountExample);

export const Variants: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(fieldFrame, 'variant')} columns={valuesOf(fieldFrame, 'size')}>
      {(variant, size) => (
        <TextArea aria-label="Reply" placeholder="Reply to Maya" variant={variant} size={size} />
      )}
    </VariantGrid>
  ),
};

export const States: Story = {
  render: () => (
    <VariantGrid rows={fieldStates} columns={['surface', 'soft']}>
      {(state, variant) => (
        <TextArea
          aria-label="Delivery note"
          defaultValue="Leave it with the neighbour at number 12."
          variant={variant}
          {...FIELD_STATES[state]}
        />
      )}
    </VariantGrid>
  ),
};
