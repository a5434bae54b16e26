import type { Meta, StoryObj } from '@storybook/react-vite';
import { Flex } from '../Flex/Flex.tsx';
import { Reset } from './Reset.tsx';

const meta: Meta<typeof Reset> = {
  title: 'Utilities/Reset',
  component: Reset,
  render: (args) => (
    <Flex direction="column" gap="3" align="start">
      <Reset {...args}>
        <h2>A heading without its size or margins</h2>
      </Reset>
      <Reset {...args}>
        <button type="button">A button without its frame</button>
      </Reset>
    </Flex>
  ),
};
export default meta;

type Story = StoryObj<typeof Reset>;

export const Default: Story = {};
