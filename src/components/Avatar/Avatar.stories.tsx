import type { Meta, StoryObj } from '@storybook/react-vite';
import { Icon } from '../../../stories/helpers/icons.tsx';
import { PICTURE } from '../../../stories/helpers/picture.ts';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { avatar } from './Avatar.css.ts';
import { Avatar } from './Avatar.tsx';

const meta: Meta<typeof Avatar> = {
  title: 'Components/Avatar',
  component: Avatar,
  args: { fallback: 'MO', alt: 'Mira Okafor' },
};
export default meta;

type Story = StoryObj<typeof Avatar>;

export const Default: Story = {};

export const Variants: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(avatar, 'variant')} columns={['letter', 'initials', 'icon', 'picture']}>
      {(variant, kind) => (
        <Avatar
          variant={variant}
          alt="Mira Okafor"
          src={kind === 'picture' ? PICTURE : undefined}
          fallback={kind === 'icon' ? <Icon name="user" size={20} /> : kind === 'letter' ? 'M' : 'MO'}
        />
      )}
    </VariantGrid>
  ),
};

export const Sizes: Story = {
  render: (args) => (
    <Flex gap="3" align="center" wrap="wrap">
      {valuesOf(avatar, 'size').map((size) => (
        <Avatar key={size} {...args} size={size} />
      ))}
    </Flex>
  ),
};
