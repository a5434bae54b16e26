import type { Meta, StoryObj } from '@storybook/react-vite';
import { Placeholder } from '../../../stories/helpers/Placeholder.tsx';
import { Box } from './Box.tsx';

const meta: Meta<typeof Box> = {
  title: 'Layout/Box',
  component: Box,
  args: { width: '12rem', height: '6rem' },
  render: (args) => (
    <Box {...args}>
      <Placeholder>Content</Placeholder>
    </Box>
  ),
};
export default meta;

type Story = StoryObj<typeof Box>;

export const Default: Story = {};

/** Each layout prop takes a space step or any CSS value, for every breakpoint. */
export const Responsive: Story = {
  render: () => (
    <Box
      as="section"
      p={{ initial: '2', sm: '6' }}
      maxWidth={{ sm: '60%' }}
      style={{ background: 'var(--gray-a3)' }}
    >
      <Placeholder>Wider screens get more padding</Placeholder>
    </Box>
  ),
};
