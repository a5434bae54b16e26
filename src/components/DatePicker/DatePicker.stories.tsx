import type { Meta, StoryObj } from '@storybook/react-vite';
import { FIELD_STATES, fieldStates } from '../../../stories/helpers/field-states.ts';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { fieldFrame } from '../../field/frame.css.ts';
import { de } from '../../locales/de.ts';
import { Theme } from '../../theme/Theme.tsx';
import { DatePicker } from './DatePicker.tsx';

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

export const Default: Story = {
  args: { 'aria-label': 'Due date', defaultValue: '2024-03-15', width: '12rem' },
};

export const Open: Story = {
  args: { ...Default.args, defaultOpen: true },
  parameters: { docs: { story: { inline: false, height: '420px' } } },
};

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

export const German: Story = {
  render: () => (
    <Theme locale="de-DE" texts={de}>
      <DatePicker aria-label="Fällig am" width="12rem" />
    </Theme>
  ),
};
