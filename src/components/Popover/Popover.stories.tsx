import type { Meta, StoryObj } from '@storybook/react-vite';
import { valuesOf } from '../../../stories/helpers/VariantGrid.tsx';
import { Button } from '../Button/Button.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { floatingCard } from '../../looks/panel/card.css.ts';
import * as TextField from '../TextField/TextField.tsx';
import * as Popover from './Popover.tsx';

const meta: Meta<typeof Popover.Content> = {
  title: 'Overlays/Popover',
  component: Popover.Content,
  subcomponents: {
    Root: Popover.Root,
    Trigger: Popover.Trigger,
    Anchor: Popover.Anchor,
    Title: Popover.Title,
    Description: Popover.Description,
    Close: Popover.Close,
  },
  parameters: {
    keyboard: [
      ['Enter or Space', 'On the trigger, opens the popover and focuses its first control.'],
      ['Tab or Shift+Tab', 'Moves between its controls, and wraps around.'],
      ['Escape', 'Closes it, and returns focus to the trigger.'],
    ],
  },
  render: (args, { parameters }) => (
    <Popover.Root defaultOpen={parameters.open as boolean | undefined}>
      <Popover.Trigger>
        <Button variant="soft">Invite</Button>
      </Popover.Trigger>
      <Popover.Content {...args}>
        <Popover.Title>Invite a teammate</Popover.Title>
        <Popover.Description color="gray" mb="3">
          They can edit every task in Atlas.
        </Popover.Description>
        <Flex gap="2">
          <TextField.Root aria-label="Email" placeholder="name@example.com" />
          <Popover.Close>
            <Button>Send</Button>
          </Popover.Close>
        </Flex>
      </Popover.Content>
    </Popover.Root>
  ),
};
export default meta;

type Story = StoryObj<typeof Popover.Content>;

const parameters = { open: true, docs: { story: { inline: false, height: '240px' } } };

export const Default: Story = {};

export const Open: Story = { parameters };

export const OpenSizes: Story = {
  parameters,
  render: () => (
    <Flex gap="9">
      {valuesOf(floatingCard, 'size').map((size) => (
        <Popover.Root key={size} open>
          <Popover.Trigger>
            <Button variant="soft">Size {size}</Button>
          </Popover.Trigger>
          <Popover.Content size={size} onOpenAutoFocus={(event) => event.preventDefault()}>
            <Popover.Title mb="0">Filters</Popover.Title>
          </Popover.Content>
        </Popover.Root>
      ))}
    </Flex>
  ),
};
