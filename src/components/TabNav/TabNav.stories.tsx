import type { Meta, StoryObj } from '@storybook/react-vite';
import { Badge } from '../Badge/Badge.tsx';
import * as TabNav from './TabNav.tsx';

const meta: Meta<typeof TabNav.Root> = {
  title: 'Components/TabNav',
  component: TabNav.Root,
  subcomponents: { Link: TabNav.Link },
  args: { 'aria-label': 'Project' },
  parameters: {
    keyboard: [
      ['Tab', 'Moves to the next link.'],
      ['Enter', 'Follows the link.'],
    ],
  },
};
export default meta;

type Story = StoryObj<typeof TabNav.Root>;

export const Default: Story = {
  render: (args) => (
    <TabNav.Root {...args}>
      <TabNav.Link href="#overview" active>
        Overview
      </TabNav.Link>
      <TabNav.Link href="#issues">
        Issues{' '}
        <Badge ml="2" color="gray" radius="full">
          12
        </Badge>
      </TabNav.Link>
      <TabNav.Link href="#settings">Settings</TabNav.Link>
    </TabNav.Root>
  ),
};
