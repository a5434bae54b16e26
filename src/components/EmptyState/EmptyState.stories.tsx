import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { EmptyState } from './EmptyState.tsx';
import DefaultExample from './examples/Default.tsx';
import TextOnlyExample from './examples/TextOnly.tsx';

const meta: Meta<typeof EmptyState> = {
  title: 'Components/EmptyState',
  component: EmptyState,
};
export default meta;

export const Default: StoryObj = example(DefaultExample);

/** The icon and the actions are optional. */
export const TextOnly: StoryObj = example(TextOnlyExample);
