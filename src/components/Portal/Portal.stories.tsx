import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { Portal } from './Portal.tsx';
import DefaultExample from './examples/Default.tsx';
import IntoHeaderExample from './examples/IntoHeader.tsx';

const meta: Meta<typeof Portal> = { title: 'Overlays/Portal', component: Portal };
export default meta;

export const Default: StoryObj = example(DefaultExample);

/** A page can put its own actions in a header that the layout renders. */
export const IntoHeader: StoryObj = example(IntoHeaderExample);
