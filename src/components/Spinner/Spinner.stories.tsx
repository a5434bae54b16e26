import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { valuesOf } from '../../../stories/helpers/VariantGrid.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { spinner } from './Spinner.css.ts';
import { Spinner } from './Spinner.tsx';
import DefaultExample from './examples/Default.tsx';
import InPlaceOfContentExample from './examples/InPlaceOfContent.tsx';

const meta: Meta<typeof Spinner> = { title: 'Components/Spinner', component: Spinner };
export default meta;

type Story = StoryObj<typeof Spinner>;

export const Default: StoryObj = example(DefaultExample);

export const Sizes: Story = {
  render: () => (
    <Flex gap="4" align="center">
      {valuesOf(spinner, 'size').map((size) => (
        <Spinner key={size} size={size} />
      ))}
    </Flex>
  ),
};

/** The spinner takes the space of its children, so nothing moves when they return. */
export const InPlaceOfContent: StoryObj = example(InPlaceOfContentExample, [Spinner, { loading: true }]);
