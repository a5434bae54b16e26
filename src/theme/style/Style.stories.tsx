import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { Style } from './Style.tsx';
import DefaultExample from './examples/Default.tsx';
import InComponentExample from './examples/InComponent.tsx';

const meta: Meta<typeof Style> = { title: 'Theme/Style', component: Style };
export default meta;

export const Default: StoryObj = example(DefaultExample);

/** A component can carry its own CSS, which the page gets once however many there are. */
export const InComponent: StoryObj = example(InComponentExample);
