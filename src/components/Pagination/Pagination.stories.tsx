import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { Flex } from '../Flex/Flex.tsx';
import DefaultExample from './examples/Default.tsx';
import LinksExample from './examples/Links.tsx';
import { Pagination } from './Pagination.tsx';

const meta: Meta<typeof Pagination> = {
  title: 'Components/Pagination',
  component: Pagination,
  parameters: {
    keyboard: [
      ['Tab', 'Moves between the arrows and the pages.'],
      ['Enter', 'Goes to the page. On a button, Space does too.'],
    ],
  },
};
export default meta;

type Story = StoryObj<typeof Pagination>;

export const Default: StoryObj = example(DefaultExample);

/** With `href`, or with `renderLink` for a router, the pages are links. */
export const Links: StoryObj = example(LinksExample);

export const Looks: Story = {
  args: { count: 24, defaultPage: 8 },
  render: (args) => (
    <Flex direction="column" align="start" gap="4">
      <Pagination {...args} aria-label="Small" size="1" variant="surface" defaultPage={1} />
      <Pagination {...args} aria-label="Soft" variant="soft" radius="full" />
      <Pagination {...args} aria-label="Large" size="3" color="gray" highContrast defaultPage={24} />
      <Pagination {...args} aria-label="Count unknown" count={undefined} />
      <Pagination {...args} aria-label="Disabled" disabled />
    </Flex>
  ),
};
