import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { bar } from '../../menu/bar.css.ts';
import { MENU_KEYS } from '../../../stories/helpers/menu-parts.ts';
import * as Menubar from './Menubar.tsx';
import DefaultExample from './examples/Default.tsx';
import WithPartsExample from './examples/WithParts.tsx';

const { Root, Menu, Trigger, Content } = Menubar;

const meta: Meta<typeof Root> = {
  title: 'Overlays/Menubar',
  component: Root,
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

const sample = (args: Menubar.RootProps) => (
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

export const Default: StoryObj = example(DefaultExample);

/** Items can be written as elements too. */
export const WithParts: StoryObj = example(WithPartsExample);

export const Open: StoryObj = example(DefaultExample, [Menubar.Root, { defaultValue: 'edit' }]);

export const Sizes: Story = {
  render: (args) => (
    <VariantGrid rows={valuesOf(bar, 'size')} columns={['size']}>
      {(size) => sample({ ...args, size })}
    </VariantGrid>
  ),
};
