import type { Meta, StoryObj } from '@storybook/react-vite';
import { Icon } from '../../../stories/helpers/icons.tsx';
import { Button } from '../Button/Button.tsx';
import { Text } from '../Text/Text.tsx';
import * as Collapsible from './Collapsible.tsx';

const meta: Meta<typeof Collapsible.Root> = {
  title: 'Components/Collapsible',
  component: Collapsible.Root,
  subcomponents: { Trigger: Collapsible.Trigger, Content: Collapsible.Content },
  args: { defaultOpen: true },
  parameters: { keyboard: [['Enter or Space', 'Shows or hides the content.']] },
};
export default meta;

type Story = StoryObj<typeof Collapsible.Root>;

export const Default: Story = {
  render: (args) => (
    <Collapsible.Root {...args}>
      <Collapsible.Trigger>
        <Button variant="soft" color="gray">
          <Icon name="sliders" /> Build details
        </Button>
      </Collapsible.Trigger>
      <Collapsible.Content mt="3">
        <Text as="p" size="2">
          Built in 42 seconds from the main branch, with no warnings.
        </Text>
      </Collapsible.Content>
    </Collapsible.Root>
  ),
};
