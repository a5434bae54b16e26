import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { valuesOf } from '../../../stories/helpers/VariantGrid.tsx';
import { Button } from '../Button/Button.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { floatingCard } from '../../looks/panel/card.css.ts';
import * as Popover from './Popover.tsx';
import DefaultExample from './examples/Default.tsx';
import PlacementExample from './examples/Placement.tsx';

const meta: Meta<typeof Popover.Content> = {
  title: 'Overlays/Popover',
  component: Popover.Content,
  parameters: {
    keyboard: [
      ['Enter or Space', 'On the trigger, opens the popover and focuses its first control.'],
      ['Tab or Shift+Tab', 'Moves between its controls, and wraps around.'],
      ['Escape', 'Closes it, and returns focus to the trigger.'],
    ],
  },
};
export default meta;

type Story = StoryObj<typeof Popover.Content>;

export const Default: StoryObj = example(DefaultExample);

/** `side` and `align` say where it opens when there is room. */
export const Placement: StoryObj = example(PlacementExample);

export const Open: StoryObj = example(DefaultExample, [Popover.Root, { defaultOpen: true }]);

export const OpenSizes: Story = {
  parameters: { docs: { disable: true } },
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
