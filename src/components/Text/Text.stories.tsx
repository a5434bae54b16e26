import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { weight } from '../../props/typography.ts';
import { text } from './Text.css.ts';
import { Text } from './Text.tsx';
import DefaultExample from './examples/Default.tsx';
import WrappingExample from './examples/Wrapping.tsx';

const meta: Meta<typeof Text> = { title: 'Typography/Text', component: Text };
export default meta;

type Story = StoryObj<typeof Text>;

export const Default: StoryObj = example(DefaultExample);

export const Sizes: Story = {
  render: () => (
    <Flex direction="column" gap="2">
      {valuesOf(text, 'size').map((size) => (
        <Text key={size} size={size}>
          Paid in full
        </Text>
      ))}
    </Flex>
  ),
};

export const WeightsAndColors: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(weight, 'weight')} columns={['gray', 'indigo', 'amber', 'red']}>
      {(name, color) => (
        <Text weight={name} color={color}>
          Overdue
        </Text>
      )}
    </VariantGrid>
  ),
};

export const Wrapping: StoryObj = example(WrappingExample);
