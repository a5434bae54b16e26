import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { FIELD_STATES, fieldStates } from '../../../stories/helpers/field-states.ts';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { fieldFrame } from '../../field/frame.css.ts';
import { DatePicker } from './DatePicker.tsx';
import DefaultExample from './examples/Default.tsx';
import GermanExample from './examples/German.tsx';

const meta: Meta<typeof DatePicker> = {
  title: 'Forms/DatePicker',
  component: DatePicker,
  parameters: {
    keyboard: [
      ['Alt+Arrow Down', 'In the input, opens the calendar.'],
      ['Arrow keys', 'Move by a day or a week.'],
      ['Home or End', 'Moves to the first or last day of the week.'],
      ['Page Up or Page Down', 'Moves by a month, or with Shift by a year.'],
      ['Enter or Space', 'Chooses the day.'],
      ['Escape', 'Closes the calendar.'],
    ],
  },
};
export default meta;

type Story = StoryObj<typeof DatePicker>;

export const Default: StoryObj = example(DefaultExample);

export const Open: StoryObj = example(DefaultExample, [DatePicker, { defaultOpen: true }]);

export const Variants: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(fieldFrame, 'variant')} columns={valuesOf(fieldFrame, 'size')}>
      {(variant, size) => (
        <DatePicker
          aria-label="Due date"
          defaultValue="2024-03-15"
          width="10rem"
          variant={variant}
          size={size}
        />
      )}
    </VariantGrid>
  ),
};

export const States: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(fieldFrame, 'variant')} columns={fieldStates}>
      {(variant, state) => (
        <DatePicker
          aria-label="Due date"
          defaultValue="2024-03-15"
          width="10rem"
          variant={variant}
          {...FIELD_STATES[state]}
        />
      )}
    </VariantGrid>
  ),
};

/** The Theme's locale sets how a date is written and read. */
export const German: StoryObj = example(GermanExample);
