import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../stories/helpers/example.tsx';
import DefaultExample from './examples/Default.tsx';
import BehaviourExample from './examples/Behaviour.tsx';

/** Merges its props into its one child, which gives a component of your own an `asChild`. Among several children, `Slottable` marks that one. */
const meta: Meta = { title: 'Utilities/Slot' };
export default meta;

export const Default: StoryObj = example(DefaultExample);

/** Slot can add a handler to any child. The child's own handler runs first. */
export const Behaviour: StoryObj = example(BehaviourExample);
