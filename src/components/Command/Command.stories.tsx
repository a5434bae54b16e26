import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { Command } from './Command.tsx';
import DefaultExample from './examples/Default.tsx';
import AsyncExample from './examples/Async.tsx';

const meta: Meta<typeof Command> = {
  title: 'Overlays/Command',
  component: Command,
  parameters: {
    keyboard: [
      ['Control+K, Command+K', 'Opens or closes the palette.'],
      ['Arrow Down, Arrow Up, Page Down, Page Up', 'Moves the highlight.'],
      ['Enter', 'Runs the highlighted command.'],
      ['Escape', 'Closes the palette.'],
    ],
  },
};
export default meta;

export const Default: StoryObj = example(DefaultExample, [Command, { defaultOpen: true }]);

/** A server does the searching. */
export const Async: StoryObj = example(AsyncExample, [Command, { defaultOpen: true }]);
