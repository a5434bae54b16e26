import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import * as Stepper from './Stepper.tsx';
import DefaultExample from './examples/Default.tsx';
import VerticalExample from './examples/Vertical.tsx';

const meta: Meta<typeof Stepper.Root> = {
  title: 'Components/Stepper',
  component: Stepper.Root,
};
export default meta;

export const Default: StoryObj = example(DefaultExample);

/** With `onValueChange` the steps are buttons, and `invalid` marks one to go back to. */
export const Vertical: StoryObj = example(VerticalExample);
