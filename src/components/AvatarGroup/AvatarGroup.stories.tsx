import type { Meta, StoryObj } from '@storybook/react-vite';
import { VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { Avatar } from '../Avatar/Avatar.tsx';
import { AvatarGroup } from './AvatarGroup.tsx';

const meta: Meta<typeof AvatarGroup> = {
  title: 'Components/AvatarGroup',
  component: AvatarGroup,
  args: { 'aria-label': 'Teams', max: 3 },
};
export default meta;

type Story = StoryObj<typeof AvatarGroup>;

const TEAMS = { Design: 'indigo', Growth: 'jade', Mobile: 'orange', Platform: 'plum', Sales: 'sky' } as const;
const avatars = Object.entries(TEAMS).map(([name, color]) => (
  <Avatar key={name} alt={name} fallback={name.charAt(0)} color={color} />
));

export const Default: Story = { render: (args) => <AvatarGroup {...args}>{avatars}</AvatarGroup> };

export const Variants: Story = {
  render: (args) => (
    <VariantGrid rows={['full', 'medium']} columns={['1', '2', '3', '4']}>
      {(radius, size) => (
        <AvatarGroup {...args} radius={radius} size={size} total={15}>
          {avatars}
        </AvatarGroup>
      )}
    </VariantGrid>
  ),
};
