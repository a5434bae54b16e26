import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import * as Dialog from './Dialog.tsx';
import DefaultExample from './examples/Default.tsx';
import OpenSheetExample from './examples/OpenSheet.tsx';
import OpenBottomSheetExample from './examples/OpenBottomSheet.tsx';

const meta: Meta<typeof Dialog.Content> = {
  title: 'Overlays/Dialog',
  component: Dialog.Content,
  parameters: {
    keyboard: [
      ['Enter or Space', 'On the trigger, opens the dialog and focuses its first control.'],
      ['Tab or Shift+Tab', 'Moves between its controls, and wraps around.'],
      ['Escape', 'Closes it, and returns focus to what opened it.'],
    ],
  },
};
export default meta;

export const Default: StoryObj = example(DefaultExample);

export const Open: StoryObj = example(DefaultExample, [Dialog.Root, { defaultOpen: true }]);

/** With `side`, the dialog is a sheet along that edge. */
export const OpenSheet: StoryObj = example(OpenSheetExample, [Dialog.Root, { defaultOpen: true }]);

/** Your own state can close it, here once the form is valid. */
export const OpenBottomSheet: StoryObj = example(OpenBottomSheetExample, [Dialog.Root, { open: true }]);
