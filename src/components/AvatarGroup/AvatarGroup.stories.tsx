import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { AvatarGroup } from './AvatarGroup.tsx';
import DefaultExample from './examples/Default.tsx';
import TotalExample from './examples/Total.tsx';

const meta: Meta<typeof AvatarGroup> = {
  title: 'Components/AvatarGroup',
  component: AvatarGroup,
};
export default meta;

export const Default: StoryObj = example(DefaultExample);

/** `total` counts those that were not loaded. */
export const Total: StoryObj = example(TotalExample);
