import type { Meta, StoryObj } from '@storybook/react-vite';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { Avatar } from '../Avatar/Avatar.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { Text } from '../Text/Text.tsx';
import { cardLook } from './Card.css.ts';
import { Card } from './Card.tsx';

const meta: Meta<typeof Card> = {
  title: 'Components/Card',
  component: Card,
  args: {
    children: (
      <Flex gap="3" align="center">
        <Avatar fallback="MO" radius="full" />
        <div>
          <Text as="div" size="2" weight="bold">
            Mira Okafor
          </Text>
          <Text as="div" size="2" color="gray">
            Engineering
          </Text>
        </div>
      </Flex>
    ),
  },
};
export default meta;

type Story = StoryObj<typeof Card>;

export const Default: Story = { args: { style: { maxWidth: 260 } } };

export const Variants: Story = {
  render: (args) => (
    <VariantGrid rows={valuesOf(cardLook, 'variant')} columns={['1', '3']}>
      {(variant, size) => <Card {...args} variant={variant} size={size} />}
    </VariantGrid>
  ),
};

/** With `asChild` around a link, a button or a label, a card answers the pointer and shows focus. */
export const AsLink: Story = {
  render: () => (
    <Card asChild size="2" style={{ maxWidth: 320 }}>
      <a href="#start">
        <Text as="div" size="2" weight="bold">
          Quick start
        </Text>
        <Text as="div" size="2" color="gray">
          Ship your first project in five minutes.
        </Text>
      </a>
    </Card>
  ),
};
