import type { Meta, StoryObj } from '@storybook/react-vite';
import { valuesOf } from '../../../stories/helpers/VariantGrid.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { heading } from './Heading.css.ts';
import { Heading } from './Heading.tsx';

const meta: Meta<typeof Heading> = {
  title: 'Typography/Heading',
  component: Heading,
  args: { children: 'Billing and plans' },
};
export default meta;

type Story = StoryObj<typeof Heading>;

export const Default: Story = {};

export const Sizes: Story = {
  render: () => (
    <Flex direction="column" gap="2">
      {valuesOf(heading, 'size').map((size) => (
        <Heading key={size} size={size}>
          Billing
        </Heading>
      ))}
    </Flex>
  ),
};
