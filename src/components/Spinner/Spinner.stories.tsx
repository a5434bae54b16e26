import type { Meta, StoryObj } from '@storybook/react-vite';
import { Icon } from '../../../stories/helpers/icons.tsx';
import { valuesOf } from '../../../stories/helpers/VariantGrid.tsx';
import { Button } from '../Button/Button.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { spinner } from './Spinner.css.ts';
import { Spinner } from './Spinner.tsx';

const meta: Meta<typeof Spinner> = {
  title: 'Components/Spinner',
  component: Spinner,
  args: { 'aria-label': 'Loading' },
};
export default meta;

type Story = StoryObj<typeof Spinner>;

export const Default: Story = {};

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
export const InPlaceOfContent: Story = {
  render: () => (
    <Flex gap="3">
      {[true, false].map((loading) => (
        <Button key={String(loading)} variant="soft">
          <Spinner loading={loading}>
            <Icon name="bookmark" />
          </Spinner>
          Bookmark
        </Button>
      ))}
    </Flex>
  ),
};
