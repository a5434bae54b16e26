import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { Skeleton } from './Skeleton.tsx';
import DefaultExample from './examples/Default.tsx';
import EmptyExample from './examples/Empty.tsx';

const meta: Meta<typeof Skeleton> = { title: 'Components/Skeleton', component: Skeleton };
export default meta;

/** Wrap the real content, so that nothing moves when it arrives. */
export const Default: StoryObj = example(DefaultExample);

/** Without children, give it a size. */
export const Empty: StoryObj = example(EmptyExample);
