import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import * as ToggleGroup from './ToggleGroup.tsx';
import DefaultExample from './examples/Default.tsx';
import MultipleExample from './examples/Multiple.tsx';

const meta: Meta<typeof ToggleGroup.Root> = {
  title: 'Components/ToggleGroup',
  component: ToggleGroup.Root,
  parameters: {
    keyboard: [
      ['Tab', 'Enters the group at the item that is on, or leaves it.'],
      ['Arrow keys', 'Move to the next or previous item.'],
      ['Home or End', 'Moves to the first or last item.'],
      ['Enter or Space', 'Turns the item on or off.'],
    ],
  },
};
export default meta;

/** Pressing the item that is on turns it off. Where one must stay chosen, use SegmentedControl. */
export const Default: StoryObj = example(DefaultExample);

export const Multiple: StoryObj = example(MultipleExample);
