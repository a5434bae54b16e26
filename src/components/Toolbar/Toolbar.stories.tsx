import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import * as Toolbar from './Toolbar.tsx';
import DefaultExample from './examples/Default.tsx';
import VerticalExample from './examples/Vertical.tsx';

const { Root } = Toolbar;

const meta: Meta<typeof Toolbar.Root> = {
  title: 'Components/Toolbar',
  component: Root,
  parameters: {
    keyboard: [
      ['Tab', 'Enters or leaves the toolbar.'],
      ['Arrow keys', 'Move to the next or previous control.'],
      ['Home or End', 'Moves to the first or last control.'],
      ['Enter or Space', 'Presses the control.'],
    ],
  },
};
export default meta;

export const Default: StoryObj = example(DefaultExample);

export const Vertical: StoryObj = example(VerticalExample);
