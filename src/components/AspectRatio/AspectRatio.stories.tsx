import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { AspectRatio } from './AspectRatio.tsx';
import DefaultExample from './examples/Default.tsx';
import ThumbnailsExample from './examples/Thumbnails.tsx';

const meta: Meta<typeof AspectRatio> = { title: 'Layout/AspectRatio', component: AspectRatio };
export default meta;

export const Default: StoryObj = example(DefaultExample);

/** It is square by default, and takes its width from the layout. */
export const Thumbnails: StoryObj = example(ThumbnailsExample);
