import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../stories/helpers/example.tsx';
import DefaultExample from './examples/Default.tsx';

/** Merges its props into its one child, which gives a component of your own an `asChild`. Among several children, `Slottable` marks that one. */
const meta: Meta = { title: 'Utilities/Slot' };
export default meta;

export const Default: StoryObj = example(DefaultExample);
