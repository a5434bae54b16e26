import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { valuesOf } from '../../../stories/helpers/VariantGrid.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { calendar } from './Calendar.css.ts';
import { Calendar } from './Calendar.tsx';
import DefaultExample from './examples/Default.tsx';
import RangeExample from './examples/Range.tsx';
import ArabicExample from './examples/Arabic.tsx';

const meta: Meta<typeof Calendar> = {
  title: 'Forms/Calendar',
  component: Calendar,
  parameters: {
    keyboard: [
      ['Arrow keys', 'Move by a day or a week.'],
      ['Home or End', 'Moves to the first or last day of the week.'],
      ['Page Up or Page Down', 'Moves by a month, or with Shift by a year.'],
      ['Enter or Space', 'Chooses the day.'],
      ['Escape', 'Drops the first day of an unfinished range.'],
    ],
  },
};
export default meta;

type Story = StoryObj<typeof Calendar>;

export const Default: StoryObj = example(DefaultExample);

export const Sizes: Story = {
  render: () => (
    <Flex gap="6" wrap="wrap" align="start">
      {valuesOf(calendar, 'size').map((size) => (
        <Calendar key={size} aria-label={`Size ${size}`} size={size} defaultValue="2024-03-15" />
      ))}
    </Flex>
  ),
};

/** Two months, with days that cannot be booked. */
export const Range: StoryObj = example(RangeExample);

/** The Theme's locale sets the names, the digits and the first day of the week. */
export const Arabic: StoryObj = example(ArabicExample);
