import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { valuesOf } from '../../../stories/helpers/VariantGrid.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { Text } from '../Text/Text.tsx';
import { scrollArea } from './ScrollArea.css.ts';
import { ScrollArea } from './ScrollArea.tsx';
import DefaultExample from './examples/Default.tsx';
import HorizontalExample from './examples/Horizontal.tsx';

const meta: Meta<typeof ScrollArea> = {
  title: 'Components/ScrollArea',
  component: ScrollArea,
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

export const Default: StoryObj = example(DefaultExample);

export const Horizontal: StoryObj = example(HorizontalExample);

export const Sizes: Story = {
  args: { type: 'always', 'aria-label': 'Releases' },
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
