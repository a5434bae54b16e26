import type { Meta, StoryObj } from '@storybook/react-vite';
import { Icon } from '../../../stories/helpers/icons.tsx';
import { Button } from '../Button/Button.tsx';
import { Command } from './Command.tsx';

const ITEMS = [
  { group: 'Actions', label: 'New project', icon: <Icon name="plus" />, shortcut: 'N', keywords: ['create'] },
  { group: 'Actions', label: 'Invite people', icon: <Icon name="user" />, disabled: true },
  { group: 'Go to', label: 'Overview', icon: <Icon name="home" />, shortcut: 'G O' },
  { group: 'Go to', label: 'Inbox', icon: <Icon name="mail" />, shortcut: 'G I' },
  { group: 'Go to', label: 'Settings', icon: <Icon name="sliders" />, keywords: ['preferences'] },
];

const meta: Meta<typeof Command> = {
  title: 'Overlays/Command',
  component: Command,
  parameters: {
    keyboard: [
      ['Control+K, Command+K', 'Opens or closes the palette.'],
      ['Arrow Down, Arrow Up, Page Down, Page Up', 'Moves the highlight.'],
      ['Enter', 'Runs the highlighted command.'],
      ['Escape', 'Closes the palette.'],
    ],
  },
  render: (args) => (
    <Command {...args} items={args.items ?? ITEMS}>
      <Button variant="soft">Search</Button>
    </Command>
  ),
};
export default meta;

type Story = StoryObj<typeof Command>;

export const Default: Story = {};

export const Open: Story = { tags: ['!autodocs'], args: { defaultOpen: true } };

export const Empty: Story = { tags: ['!autodocs'], args: { defaultOpen: true, items: [] } };
