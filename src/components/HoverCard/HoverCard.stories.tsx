import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import * as HoverCard from './HoverCard.tsx';
import DefaultExample from './examples/Default.tsx';
import ProfileExample from './examples/Profile.tsx';

const meta: Meta<typeof HoverCard.Content> = {
  title: 'Overlays/HoverCard',
  component: HoverCard.Content,
  parameters: {
    keyboard: [
      ['Tab', 'Opens the card on reaching its link, and closes it on leaving.'],
      ['Escape', 'Closes it.'],
    ],
  },
};
export default meta;

export const Default: StoryObj = example(DefaultExample);

/** `openDelay` keeps it from opening as the pointer passes by. */
export const Profile: StoryObj = example(ProfileExample);

export const Open: StoryObj = example(DefaultExample, [HoverCard.Root, { defaultOpen: true }]);
