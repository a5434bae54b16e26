import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import * as AlertDialog from './AlertDialog.tsx';
import DefaultExample from './examples/Default.tsx';
import UnsavedExample from './examples/Unsaved.tsx';

const meta: Meta<typeof AlertDialog.Content> = {
  title: 'Overlays/AlertDialog',
  component: AlertDialog.Content,
  parameters: {
    keyboard: [
      ['Enter or Space', 'On the trigger, opens the dialog and focuses Cancel.'],
      ['Tab or Shift+Tab', 'Moves between its controls, and wraps around.'],
      ['Escape', 'Cancels, unless closeOnEscape is false.'],
    ],
  },
};
export default meta;

/** An action that returns a promise keeps the dialog open until it settles. */
export const Default: StoryObj = example(DefaultExample);

/** Without a trigger, your own state opens it. */
export const Unsaved: StoryObj = example(UnsavedExample);

export const Open: StoryObj = example(DefaultExample, [AlertDialog.Root, { defaultOpen: true }]);
