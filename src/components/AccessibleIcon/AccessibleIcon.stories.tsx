import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { AccessibleIcon } from './AccessibleIcon.tsx';
import DefaultExample from './examples/Default.tsx';
import StatusExample from './examples/Status.tsx';

const meta: Meta<typeof AccessibleIcon> = { title: 'Utilities/AccessibleIcon', component: AccessibleIcon };
export default meta;

export const Default: StoryObj = example(DefaultExample);

/** An icon that carries meaning beside text needs a label too. */
export const Status: StoryObj = example(StatusExample);
