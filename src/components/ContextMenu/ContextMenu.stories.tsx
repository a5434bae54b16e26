import type { Meta, StoryObj } from '@storybook/react-vite';
import { Card } from '../Card/Card.tsx';
import { MENU_KEYS, openStory } from '../../../stories/helpers/menu-parts.ts';
import { Text } from '../Text/Text.tsx';
import * as ContextMenu from './ContextMenu.tsx';

const { Root, Trigger, Content, Item } = ContextMenu;

const meta: Meta<typeof Content> = {
  title: 'Overlays/ContextMenu',
  component: Content,
  subcomponents: { Root, Trigger, Item },
  parameters: { keyboard: [['Shift+F10 or Menu', 'Opens the menu on its first item.'], ...MENU_KEYS] },
};
export default meta;

type Story = StoryObj<typeof Content>;

const items: ContextMenu.ItemData[] = [
  { label: 'Open', shortcut: '⌘ O' },
  { label: 'Rename' },
  { label: 'Share', items: [{ label: 'Copy link' }, { label: 'Send by email' }] },
  { type: 'separator' },
  { label: 'Move to bin', danger: true },
];

const example = (args: ContextMenu.ContentProps, open?: true) => (
  <Root open={open} modal={!open}>
    <Trigger>
      <Card asChild style={{ width: 260 }}>
        <a href="#report">
          <Text as="div" size="2" weight="medium">
            Annual report.pdf
          </Text>
          <Text as="div" size="2" color="gray">
            Right-click for actions
          </Text>
        </a>
      </Card>
    </Trigger>
    <Content items={items} {...args} />
  </Root>
);

export const Default: Story = { render: (args) => example(args) };

export const Open: Story = { parameters: openStory(260), render: (args) => example(args, true) };
