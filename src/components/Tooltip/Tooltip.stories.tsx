import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { Icon } from '../../../stories/helpers/icons.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { IconButton } from '../IconButton/IconButton.tsx';
import { Tooltip } from './Tooltip.tsx';
import DefaultExample from './examples/Default.tsx';
import OtherTriggersExample from './examples/OtherTriggers.tsx';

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

export const Default: StoryObj = example(DefaultExample);

/** It also works on a disabled button and on plain text. `openOnTap` shows it on a touch screen. */
export const OtherTriggers: StoryObj = example(OtherTriggersExample);

export const Open: Story = {
  parameters: { docs: { disable: true } },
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
