import type { Meta, StoryObj } from '@storybook/react-vite';
import { valuesOf } from '../../../stories/helpers/VariantGrid.tsx';
import { ar } from '../../locales/ar.ts';
import { Theme } from '../../theme/Theme.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { calendar } from './Calendar.css.ts';
import { Calendar } from './Calendar.tsx';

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

export const Default: Story = { args: { 'aria-label': 'Day', defaultValue: '2024-03-15' } };

export const Sizes: Story = {
  render: () => (
    <Flex gap="6" wrap="wrap" align="start">
      {valuesOf(calendar, 'size').map((size) => (
        <Calendar key={size} aria-label={`Size ${size}`} size={size} defaultValue="2024-03-15" />
      ))}
    </Flex>
  ),
};

export const Range: Story = {
  render: () => (
    <Calendar
      range
      aria-label="Stay"
      months={2}
      min="2024-03-05"
      defaultValue={{ start: '2024-03-26', end: '2024-04-04' }}
      isDateUnavailable={(date) => date >= '2024-04-15' && date <= '2024-04-18'}
    />
  ),
};

export const Arabic: Story = {
  render: () => (
    <Theme locale="ar-EG" texts={ar} dir="rtl">
      <Calendar aria-label="اليوم" defaultValue="2024-03-15" />
    </Theme>
  ),
};
