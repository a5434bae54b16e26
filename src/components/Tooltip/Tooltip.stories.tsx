import type { Meta, StoryObj } from '@storybook/react-vite';
import { Icon } from '../../../stories/helpers/icons.tsx';
import { Button } from '../Button/Button.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { IconButton } from '../IconButton/IconButton.tsx';
import { Tooltip } from './Tooltip.tsx';

const meta: Meta<typeof Tooltip> = {
  title: 'Overlays/Tooltip',
  component: Tooltip,
  parameters: {
    keyboard: [
      ['Tab', 'Opens the tooltip at once on reaching its trigger, and closes it on leaving.'],
      ['Escape, Enter or Space', 'Closes it.'],
    ],
  },
};
export default meta;

type Story = StoryObj<typeof Tooltip>;

export const Default: Story = {
  args: { content: 'Add to library' },
  render: (args) => (
    <Flex gap="4" align="center" pt="5">
      <Tooltip {...args}>
        <IconButton aria-label="Add">
          <Icon name="plus" />
        </IconButton>
      </Tooltip>
      <Tooltip content="Add a title first">
        <Button disabled>Publish</Button>
      </Tooltip>
      <Tooltip content="14 March, 09:30" openOnTap>
        Two days ago
      </Tooltip>
    </Flex>
  ),
};

export const Open: Story = {
  parameters: { docs: { story: { inline: false, height: '180px' } } },
  render: () => (
    <Flex gap="4" justify="center" py="7">
      {(['left', 'top', 'bottom', 'right'] as const).map((side) => (
        <Tooltip key={side} open side={side} content={`On the ${side}`}>
          <IconButton variant="soft" aria-label={side}>
            <Icon name="info" />
          </IconButton>
        </Tooltip>
      ))}
    </Flex>
  ),
};
