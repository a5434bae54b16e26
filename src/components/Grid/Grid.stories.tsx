import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { Grid } from './Grid.tsx';
import DefaultExample from './examples/Default.tsx';
import AreasExample from './examples/Areas.tsx';

const meta: Meta<typeof Grid> = { title: 'Layout/Grid', component: Grid };
export default meta;

export const Default: StoryObj = example(DefaultExample);

/** Name the areas, and place each child with `gridArea`. */
export const Areas: StoryObj = example(AreasExample);
