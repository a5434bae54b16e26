import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { Strong } from './Strong.tsx';
import DefaultExample from './examples/Default.tsx';
import TruncatedExample from './examples/Truncated.tsx';

const meta: Meta<typeof Strong> = { title: 'Typography/Strong', component: Strong };
export default meta;

export const Default: StoryObj = example(DefaultExample);

/** With `truncate`, a long name gives way to what is beside it. */
export const Truncated: StoryObj = example(TruncatedExample);
