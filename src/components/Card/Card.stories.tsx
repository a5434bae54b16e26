import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { Avatar } from '../Avatar/Avatar.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { Text } from '../Text/Text.tsx';
import { cardLook } from './Card.css.ts';
import { Card } from './Card.tsx';
import DefaultExample from './examples/Default.tsx';
import AsLinkExample from './examples/AsLink.tsx';

const meta: Meta<typeof Card> = { title: 'Components/Card', component: Card };
export default meta;

type Story = StoryObj<typeof Card>;

export const Default: StoryObj = example(DefaultExample);

export const Variants: Story = {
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
  render: (args) => (
    <VariantGrid rows={valuesOf(cardLook, 'variant')} columns={['1', '3']}>
      {(variant, size) => <Card {...args} variant={variant} size={size} />}
    </VariantGrid>
  ),
};

/** With `asChild` around a link, a button or a label, a card answers the pointer and shows focus. */
export const AsLink: StoryObj = example(AsLinkExample);
