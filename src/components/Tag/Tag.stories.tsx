import type { Meta, StoryObj } from '@storybook/react-vite';
import { Icon } from '../../../stories/helpers/icons.tsx';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { badge } from '../Badge/Badge.css.ts';
import { Flex } from '../Flex/Flex.tsx';
import { Tag } from './Tag.tsx';

const meta: Meta<typeof Tag> = {
  title: 'Components/Tag',
  component: Tag,
  args: { children: 'Overdue', onRemove() {} },
  parameters: { keyboard: [['Enter, Space, Backspace, Delete', 'Removes the tag, and moves to the next.']] },
};
export default meta;

type Story = StoryObj<typeof Tag>;

export const Default: Story = {};

export const Variants: Story = {
  render: (args) => (
    <VariantGrid rows={valuesOf(badge, 'variant')} columns={valuesOf(badge, 'size')}>
      {(variant, size) => <Tag {...args} variant={variant} size={size} />}
    </VariantGrid>
  ),
};

export const States: Story = {
  render: (args) => (
    <Flex gap="2" wrap="wrap" width="16rem">
      <Tag>Fixed</Tag>
      <Tag {...args} color="gray" icon={<Icon name="user" size={12} />} />
      <Tag {...args} disabled />
      <Tag {...args}>A label that is far too long for the room that it has</Tag>
    </Flex>
  ),
};
