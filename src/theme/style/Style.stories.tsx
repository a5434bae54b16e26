import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { Style } from './Style.tsx';
import DefaultExample from './examples/Default.tsx';

const meta: Meta<typeof Style> = { title: 'Theme/Style', component: Style };
export default meta;

export const Default: StoryObj = example(DefaultExample);
