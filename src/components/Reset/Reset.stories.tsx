import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { Reset } from './Reset.tsx';
import DefaultExample from './examples/Default.tsx';

const meta: Meta<typeof Reset> = { title: 'Utilities/Reset', component: Reset };
export default meta;

export const Default: StoryObj = example(DefaultExample);
