import type { Meta, StoryObj } from '@storybook/react-vite';
import { Brand, Logo } from '../../../stories/examples/Brand.tsx';
import { Icon } from '../../../stories/helpers/icons.tsx';
import { Badge } from '../Badge/Badge.tsx';
import * as Sidebar from './Sidebar.tsx';

const { Panel, Page, Trigger, Header, Footer, Group, Item, Sub } = Sidebar;

const meta: Meta<typeof Sidebar.Root> = {
  title: 'Components/Sidebar',
  component: Sidebar.Root,
  subcomponents: { Panel, Page, Trigger, Header, Footer, Group, Item, Sub },
  args: { height: '30rem' },
  parameters: {
    keyboard: [
      ['Tab', 'Moves through the items.'],
      ['Enter, Space', 'Opens or closes a Sub.'],
      ['Escape', 'Closes the sheet on a narrow screen.'],
    ],
  },
  render: (args) => (
    <Sidebar.Root {...args}>
      <Sidebar.Panel>
        <Sidebar.Header rail={<Logo />}>
          <Brand />
        </Sidebar.Header>
        <Sidebar.Group>
          <Sidebar.Item href="#overview" icon={<Icon name="home" />}>
            Overview
          </Sidebar.Item>
          <Sidebar.Item href="#inbox" icon={<Icon name="mail" />} badge={<Badge>4</Badge>}>
            Inbox
          </Sidebar.Item>
        </Sidebar.Group>
        <Sidebar.Group label="Workspace">
          <Sidebar.Sub label="Projects" icon={<Icon name="folder" />}>
            <Sidebar.Item href="#active" current>
              Active
            </Sidebar.Item>
            <Sidebar.Item href="#archived">Archived</Sidebar.Item>
          </Sidebar.Sub>
          <Sidebar.Sub label="People" icon={<Icon name="user" />}>
            <Sidebar.Item href="#members">Members</Sidebar.Item>
          </Sidebar.Sub>
        </Sidebar.Group>
        <Sidebar.Group mt="auto">
          <Sidebar.Item href="#settings" icon={<Icon name="sliders" />}>
            Settings
          </Sidebar.Item>
        </Sidebar.Group>
      </Sidebar.Panel>
      <Sidebar.Page p="4">
        <Sidebar.Trigger />
      </Sidebar.Page>
    </Sidebar.Root>
  ),
};
export default meta;

type Story = StoryObj<typeof Sidebar.Root>;

export const Default: Story = {};

export const Rail: Story = { args: { defaultCollapsed: true } };
