import type { Meta, StoryObj } from '@storybook/react-vite';
import { Icon } from '../../../stories/helpers/icons.tsx';
import { Button } from '../Button/Button.tsx';
import { EmptyState } from './EmptyState.tsx';

const meta: Meta<typeof EmptyState> = {
  title: 'Components/EmptyState',
  component: EmptyState,
  args: { title: 'No projects yet', description: 'A project keeps the tasks and files of a team together.' },
};
export default meta;

type Story = StoryObj<typeof EmptyState>;

export const Default: Story = {
  render: (args) => (
    <EmptyState {...args} icon={<Icon name="folder" size={22} />}>
      <Button>New project</Button>
      <Button variant="soft" color="gray">
        Import
      </Button>
    </EmptyState>
  ),
};

export const TextOnly: Story = {};
