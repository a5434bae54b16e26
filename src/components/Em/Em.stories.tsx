import type { Meta, StoryObj } from '@storybook/react-vite';
import { Text } from '../Text/Text.tsx';
import { Em } from './Em.tsx';

const meta: Meta<typeof Em> = {
  title: 'Typography/Em',
  component: Em,
  args: { children: 'before' },
  render: (args) => (
    <Text as="p">
      Export your data <Em {...args} /> you close the account.
    </Text>
  ),
};
export default meta;

type Story = StoryObj<typeof Em>;

export const Default: Story = {};
