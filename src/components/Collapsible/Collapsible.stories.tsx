import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import * as Collapsible from './Collapsible.tsx';
import DefaultExample from './examples/Default.tsx';
import ControlledExample from './examples/Controlled.tsx';

const meta: Meta<typeof Collapsible.Root> = {
  title: 'Components/Collapsible',
  component: Collapsible.Root,
  parameters: { keyboard: [['Enter or Space', 'Shows or hides the content.']] },
};
export default meta;

export const Default: StoryObj = example(DefaultExample);

/** Your own state lets the trigger say what it will do. */
export const Controlled: StoryObj = example(ControlledExample);
