import type { Meta, StoryObj } from '@storybook/react-vite';
import { valuesOf } from '../../../stories/helpers/VariantGrid.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { Text } from '../Text/Text.tsx';
import { scrollArea } from './ScrollArea.css.ts';
import { ScrollArea } from './ScrollArea.tsx';

const meta: Meta<typeof ScrollArea> = {
  title: 'Components/ScrollArea',
  component: ScrollArea,
  args: { type: 'always', 'aria-label': 'Releases' },
  parameters: {
    keyboard: [
      ['Tab', 'Moves to the area, if it overflows and holds nothing else that takes focus.'],
      ['Arrow keys, Page Up, Page Down', 'Scroll.'],
    ],
  },
};
export default meta;

type Story = StoryObj<typeof ScrollArea>;

const releases = Array.from({ length: 12 }, (_, index) => (
  <Text key={index} as="p" size="2" mb="2" wrap="nowrap">
    Version 2.{12 - index}: faster builds and smaller bundles
  </Text>
));

export const Default: Story = {
  args: { scrollbars: 'vertical', style: { height: 160, maxWidth: 360 }, children: releases },
};

export const Sizes: Story = {
  render: (args) => (
    <Flex gap="5" wrap="wrap">
      {valuesOf(scrollArea, 'size').map((size) => (
        <ScrollArea key={size} {...args} size={size} style={{ width: 160, height: 140 }}>
          {releases}
        </ScrollArea>
      ))}
    </Flex>
  ),
};
