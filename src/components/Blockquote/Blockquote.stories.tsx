import type { Meta, StoryObj } from '@storybook/react-vite';
import { Flex } from '../Flex/Flex.tsx';
import { Blockquote } from './Blockquote.tsx';

const meta: Meta<typeof Blockquote> = {
  title: 'Typography/Blockquote',
  component: Blockquote,
  args: { children: 'A good default is one that nobody notices, because nobody has had to change it.' },
};
export default meta;

type Story = StoryObj<typeof Blockquote>;

export const Default: Story = {};

export const SizesAndColors: Story = {
  render: (args) => (
    <Flex direction="column" gap="5" maxWidth="34rem">
      <Blockquote {...args} size="2" color="gray" />
      <Blockquote {...args} size="4" color="crimson" />
      <Blockquote {...args} size="6" color="teal" highContrast />
    </Flex>
  ),
};
