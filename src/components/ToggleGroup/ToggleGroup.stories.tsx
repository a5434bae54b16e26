import type { Meta, StoryObj } from '@storybook/react-vite';
import * as ToggleGroup from './ToggleGroup.tsx';

const meta: Meta<typeof ToggleGroup.Root> = {
  title: 'Components/ToggleGroup',
  component: ToggleGroup.Root,
  subcomponents: { Item: ToggleGroup.Item },
  parameters: {
    keyboard: [
      ['Tab', 'Enters the group at the item that is on, or leaves it.'],
      ['Arrow keys', 'Move to the next or previous item.'],
      ['Home or End', 'Moves to the first or last item.'],
      ['Enter or Space', 'Turns the item on or off.'],
    ],
  },
};
export default meta;

type Story = StoryObj<typeof ToggleGroup.Root>;

/** Pressing the item that is on turns it off. Where one must stay chosen, use SegmentedControl. */
export const Default: Story = {
  args: { 'aria-label': 'Filter', defaultValue: 'unread' },
  render: (args) => (
    <ToggleGroup.Root {...args}>
      <ToggleGroup.Item value="unread">Unread</ToggleGroup.Item>
      <ToggleGroup.Item value="starred">Starred</ToggleGroup.Item>
      <ToggleGroup.Item value="mentions">Mentions</ToggleGroup.Item>
    </ToggleGroup.Root>
  ),
};

export const Multiple: Story = {
  render: () => (
    <ToggleGroup.Root
      type="multiple"
      variant="solid"
      radius="full"
      aria-label="Repeat on"
      defaultValue={['Mon', 'Thu']}
    >
      {['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'].map((day) => (
        <ToggleGroup.Item key={day} value={day} disabled={day === 'Sat'}>
          {day}
        </ToggleGroup.Item>
      ))}
    </ToggleGroup.Root>
  ),
};
