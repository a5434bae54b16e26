import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { AccessibleIcon } from './AccessibleIcon.tsx';
import DefaultExample from './examples/Default.tsx';

const meta: Meta<typeof AccessibleIcon> = { title: 'Utilities/AccessibleIcon', component: AccessibleIcon };
export default meta;

export const Default: StoryObj = example(DefaultExample);
