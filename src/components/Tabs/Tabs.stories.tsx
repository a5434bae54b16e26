import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { valuesOf } from '../../../stories/helpers/VariantGrid.tsx';
import { Text } from '../Text/Text.tsx';
import { tabList } from '../../looks/tabs/tab-list.css.ts';
import * as Tabs from './Tabs.tsx';
import DefaultExample from './examples/Default.tsx';
import VerticalExample from './examples/Vertical.tsx';

const meta: Meta<typeof Tabs.Root> = {
  title: 'Components/Tabs',
  component: Tabs.Root,
  parameters: {
    keyboard: [
      ['Tab', 'Moves to the current tab, then to its content.'],
      ['Arrow keys', 'Choose the next or previous tab.'],
      ['Home or End', 'Chooses the first or last tab.'],
    ],
  },
};
export default meta;

type Story = StoryObj<typeof Tabs.Root>;

const sample = (root: Tabs.RootProps, list?: Tabs.ListProps) => (
  <Tabs.Root defaultValue="account" {...root}>
    <Tabs.List aria-label="Settings" {...list}>
      <Tabs.Trigger value="account">Account</Tabs.Trigger>
      <Tabs.Trigger value="team">Team</Tabs.Trigger>
      <Tabs.Trigger value="billing" disabled>
        Billing
      </Tabs.Trigger>
    </Tabs.List>
    <Tabs.Content value="account" m="4">
      <Text size="2">Change your name and address.</Text>
    </Tabs.Content>
    <Tabs.Content value="team" m="4">
      <Text size="2">Invite people and set their roles.</Text>
    </Tabs.Content>
  </Tabs.Root>
);

export const Default: StoryObj = example(DefaultExample);

export const Sizes: Story = {
  render: (args) => (
    <>
      {valuesOf(tabList, 'size').map((size) => (
        <div key={size}>{sample(args, { size, color: 'amber' })}</div>
      ))}
    </>
  ),
};

/** In a column, with the current tab in your own state. */
export const Vertical: StoryObj = example(VerticalExample);
