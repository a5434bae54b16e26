import type { Meta, StoryObj } from '@storybook/react-vite';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { fieldFrame } from '../../field/frame.css.ts';
import { DateRangePicker } from './DateRangePicker.tsx';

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
const PRESETS = [
  { label: 'March', value: MARCH },
  { label: 'First quarter', value: { start: '2024-01-01', end: '2024-03-31' } },
  { label: 'All of 2024', value: { start: '2024-01-01', end: '2024-12-31' } },
];

export const Default: Story = {
  args: { 'aria-label': 'Period', defaultValue: MARCH, presets: PRESETS, width: '16rem' },
};

export const Open: Story = {
  args: { ...Default.args, defaultOpen: true },
  parameters: { docs: { story: { inline: false, height: '420px' } } },
};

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
