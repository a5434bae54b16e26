import type { Meta, StoryObj } from '@storybook/react-vite';
import { Flex } from '../Flex/Flex.tsx';
import { Pagination } from './Pagination.tsx';

const meta: Meta<typeof Pagination> = {
  title: 'Components/Pagination',
  component: Pagination,
  args: { count: 24, defaultPage: 8 },
  parameters: {
    keyboard: [
      ['Tab', 'Moves between the arrows and the pages.'],
      ['Enter', 'Goes to the page. On a button, Space does too.'],
    ],
  },
};
export default meta;

type Story = StoryObj<typeof Pagination>;

export const Default: Story = {};

export const Looks: Story = {
  render: (args) => (
    <Flex direction="column" align="start" gap="4">
      <Pagination {...args} aria-label="Small" size="1" variant="surface" defaultPage={1} />
      <Pagination {...args} aria-label="Soft" variant="soft" radius="full" />
      <Pagination {...args} aria-label="Large" size="3" color="gray" highContrast defaultPage={24} />
      <Pagination {...args} aria-label="Disabled" disabled />
    </Flex>
  ),
};

export const Links: Story = { args: { href: '#page-{page}' } };

/** The page is kept until the count arrives. */
export const CountUnknown: Story = { args: { count: undefined } };
