import type { Meta, StoryObj } from '@storybook/react-vite';
import { Text } from '../Text/Text.tsx';
import { Quote } from './Quote.tsx';

const meta: Meta<typeof Quote> = {
  title: 'Typography/Quote',
  component: Quote,
  args: { children: 'ship it on Monday' },
  render: (args) => (
    <Text as="p">
      The review ended with <Quote {...args} />, and so we did.
    </Text>
  ),
};
export default meta;

type Story = StoryObj<typeof Quote>;

export const Default: Story = {};
