import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { valuesOf } from '../../../stories/helpers/VariantGrid.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { separator } from './Separator.css.ts';
import { Separator } from './Separator.tsx';
import DefaultExample from './examples/Default.tsx';
import BetweenSectionsExample from './examples/BetweenSections.tsx';

const meta: Meta<typeof Separator> = { title: 'Components/Separator', component: Separator };
export default meta;

type Story = StoryObj<typeof Separator>;

export const Default: StoryObj = example(DefaultExample);

/** Without `decorative`, screen readers announce it. */
export const BetweenSections: StoryObj = example(BetweenSectionsExample);

export const Sizes: Story = {
  render: () => (
    <Flex direction="column" gap="4">
      {valuesOf(separator, 'size').map((size) => (
        <Separator key={size} size={size} color="indigo" />
      ))}
    </Flex>
  ),
};
