import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { Inset } from './Inset.tsx';
import DefaultExample from './examples/Default.tsx';
import AroundTableExample from './examples/AroundTable.tsx';

const meta: Meta<typeof Inset> = { title: 'Layout/Inset', component: Inset };
export default meta;

export const Default: StoryObj = example(DefaultExample);

/** The outer cells of a table line up with the text of the container. */
export const AroundTable: StoryObj = example(AroundTableExample);
