import type { Meta, StoryObj } from '@storybook/react-vite';
import { valuesOf } from '../../../stories/helpers/VariantGrid.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { Text } from '../Text/Text.tsx';
import { separator } from './Separator.css.ts';
import { Separator } from './Separator.tsx';

const meta: Meta<typeof Separator> = {
  title: 'Components/Separator',
  component: Separator,
};
export default meta;

type Story = StoryObj<typeof Separator>;

export const Default: Story = {
  args: { size: '4', my: '3' },
  render: (args) => (
    <Text as="div" size="2">
      Guides and reference for every release.
      <Separator {...args} />
      <Flex gap="3" align="center">
        Guides <Separator orientation="vertical" /> Reference <Separator orientation="vertical" /> Changes
      </Flex>
    </Text>
  ),
};

export const Sizes: Story = {
  render: () => (
    <Flex direction="column" gap="4">
      {valuesOf(separator, 'size').map((size) => (
        <Separator key={size} size={size} color="indigo" />
      ))}
    </Flex>
  ),
};
