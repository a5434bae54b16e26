import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { Em } from './Em.tsx';
import DefaultExample from './examples/Default.tsx';

const meta: Meta<typeof Em> = { title: 'Typography/Em', component: Em };
export default meta;

export const Default: StoryObj = example(DefaultExample);
