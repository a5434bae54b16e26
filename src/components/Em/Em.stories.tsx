import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { Em } from './Em.tsx';
import DefaultExample from './examples/Default.tsx';
import InHeadingExample from './examples/InHeading.tsx';

const meta: Meta<typeof Em> = { title: 'Typography/Em', component: Em };
export default meta;

export const Default: StoryObj = example(DefaultExample);

/** It takes its size and weight from the text around it. */
export const InHeading: StoryObj = example(InHeadingExample);
