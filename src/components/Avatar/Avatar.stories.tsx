import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { Icon } from '../../../stories/helpers/icons.tsx';
import { PICTURE } from '../../../stories/helpers/picture.ts';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { avatar } from './Avatar.css.ts';
import { Avatar } from './Avatar.tsx';
import DefaultExample from './examples/Default.tsx';
import WithNameExample from './examples/WithName.tsx';

const meta: Meta<typeof Avatar> = { title: 'Components/Avatar', component: Avatar };
export default meta;

type Story = StoryObj<typeof Avatar>;

/** The fallback shows when there is no picture. */
export const Default: StoryObj = example(DefaultExample);

export const WithName: StoryObj = example(WithNameExample);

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
  args: { fallback: 'MO', alt: 'Mira Okafor' },
  render: (args) => (
    <Flex gap="3" align="center" wrap="wrap">
      {valuesOf(avatar, 'size').map((size) => (
        <Avatar key={size} {...args} size={size} />
      ))}
    </Flex>
  ),
};
