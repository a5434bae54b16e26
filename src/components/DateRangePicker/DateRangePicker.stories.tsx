import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { fieldFrame } from '../../field/frame.css.ts';
import { DateRangePicker } from './DateRangePicker.tsx';
import DefaultExample from './examples/Default.tsx';
import InFormExample from './examples/InForm.tsx';

const meta: Meta<typeof DateRangePicker> = {
  title: 'Forms/DateRangePicker',
  component: DateRangePicker,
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

type Story = StoryObj<typeof DateRangePicker>;

const MARCH = { start: '2024-03-01', end: '2024-03-31' };

export const Default: StoryObj = example(DefaultExample);

export const InForm: StoryObj = example(InFormExample);

export const Open: StoryObj = example(DefaultExample, [DateRangePicker, { defaultOpen: true }]);

export const Variants: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(fieldFrame, 'variant')} columns={valuesOf(fieldFrame, 'size')}>
      {(variant, size) => (
        <DateRangePicker
          aria-label="Period"
          defaultValue={MARCH}
          width="15rem"
          variant={variant}
          size={size}
        />
      )}
    </VariantGrid>
  ),
};
