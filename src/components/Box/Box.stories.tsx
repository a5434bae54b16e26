import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { Box } from './Box.tsx';
import DefaultExample from './examples/Default.tsx';
import ResponsiveExample from './examples/Responsive.tsx';

const meta: Meta<typeof Box> = { title: 'Layout/Box', component: Box };
export default meta;

export const Default: StoryObj = example(DefaultExample);

/** Each layout prop takes a space step or any CSS value, for every breakpoint. */
export const Responsive: StoryObj = example(ResponsiveExample);
