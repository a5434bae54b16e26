import type { Meta, StoryObj } from '@storybook/react-vite';
import { Icon } from '../../../stories/helpers/icons.tsx';
import { IconButton } from '../IconButton/IconButton.tsx';
import { AccessibleIcon } from './AccessibleIcon.tsx';

const meta: Meta<typeof AccessibleIcon> = {
  title: 'Utilities/AccessibleIcon',
  component: AccessibleIcon,
  args: { label: 'Notifications' },
  render: (args) => (
    <IconButton variant="soft">
      <AccessibleIcon {...args}>
        <Icon name="bell" />
      </AccessibleIcon>
    </IconButton>
  ),
};
export default meta;

type Story = StoryObj<typeof AccessibleIcon>;

export const Default: Story = {};
