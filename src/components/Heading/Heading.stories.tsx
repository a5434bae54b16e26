import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { valuesOf } from '../../../stories/helpers/VariantGrid.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { heading } from './Heading.css.ts';
import { Heading } from './Heading.tsx';
import DefaultExample from './examples/Default.tsx';
import LevelsExample from './examples/Levels.tsx';

const meta: Meta<typeof Heading> = { title: 'Typography/Heading', component: Heading };
export default meta;

type Story = StoryObj<typeof Heading>;

export const Default: StoryObj = example(DefaultExample);

/** `as` sets the level in the outline, and `size` only the look. */
export const Levels: StoryObj = example(LevelsExample);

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
