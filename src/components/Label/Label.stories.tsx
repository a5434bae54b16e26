import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { Label } from './Label.tsx';
import DefaultExample from './examples/Default.tsx';
import AroundControlExample from './examples/AroundControl.tsx';

const meta: Meta<typeof Label> = { title: 'Forms/Label', component: Label };
export default meta;

export const Default: StoryObj = example(DefaultExample);

/** A label around its control needs no `id`. */
export const AroundControl: StoryObj = example(AroundControlExample);
