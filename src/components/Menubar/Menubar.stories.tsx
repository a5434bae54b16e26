import type { Meta, StoryObj } from '@storybook/react-vite';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { bar } from '../../menu/bar.css.ts';
import { MENU_KEYS, openStory } from '../../../stories/helpers/menu-parts.ts';
import * as Menubar from './Menubar.tsx';

const { Root, Menu, Trigger, Content, Item } = Menubar;

const meta: Meta<typeof Root> = {
  title: 'Overlays/Menubar',
  component: Root,
  subcomponents: { Menu, Trigger, Content, Item },
  parameters: {
    keyboard: [
      ['Right or Left', 'Moves along the bar, and opens the next menu if one is open.'],
      ['Enter, Space or Down on the bar', 'Opens a menu on its first item.'],
      ['Up on the bar', 'Opens a menu on its last item.'],
      ...MENU_KEYS,
    ],
  },
};
export default meta;

type Story = StoryObj<typeof Root>;

const MENUS: Record<string, Menubar.ItemData[]> = {
  File: [
    { label: 'New document', shortcut: '⌘ N' },
    { label: 'Open recent', items: [{ label: 'Roadmap' }, { label: 'Meeting notes' }] },
  ],
  Edit: [
    { label: 'Undo', shortcut: '⌘ Z' },
    { label: 'Redo', shortcut: '⇧ ⌘ Z', disabled: true },
    { type: 'separator' },
    { label: 'Find and replace', shortcut: '⌘ F' },
  ],
  View: [{ label: 'Zoom in' }, { label: 'Zoom out' }],
};

const example = (args: Menubar.RootProps) => (
  <Root aria-label="Document" {...args}>
    {Object.entries(MENUS).map(([name, items]) => (
      <Menu key={name} value={name}>
        <Trigger>{name}</Trigger>
        <Content items={items} />
      </Menu>
    ))}
    <Menu>
      <Trigger disabled>Table</Trigger>
    </Menu>
  </Root>
);

export const Default: Story = { render: (args) => example(args) };

export const Open: Story = { ...Default, args: { defaultValue: 'Edit' }, parameters: openStory(230) };

export const Sizes: Story = {
  render: (args) => (
    <VariantGrid rows={valuesOf(bar, 'size')} columns={['size']}>
      {(size) => example({ ...args, size })}
    </VariantGrid>
  ),
};
