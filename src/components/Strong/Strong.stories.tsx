import type { Meta, StoryObj } from '@storybook/react-vite';
import { Text } from '../Text/Text.tsx';
import { Strong } from './Strong.tsx';

const meta: Meta<typeof Strong> = {
  title: 'Typography/Strong',
  component: Strong,
  args: { children: 'cannot be undone' },
  render: (args) => (
    <Text as="p">
      Deleting a project <Strong {...args} />.
    </Text>
  ),
};
export default meta;

type Story = StoryObj<typeof Strong>;

export const Default: Story = {};
