import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { Blockquote } from './Blockquote.tsx';
import DefaultExample from './examples/Default.tsx';
import SizesAndColorsExample from './examples/SizesAndColors.tsx';

const meta: Meta<typeof Blockquote> = { title: 'Typography/Blockquote', component: Blockquote };
export default meta;

export const Default: StoryObj = example(DefaultExample);

export const SizesAndColors: StoryObj = example(SizesAndColorsExample);
