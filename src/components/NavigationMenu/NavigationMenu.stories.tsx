import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import * as NavigationMenu from './NavigationMenu.tsx';
import DefaultExample from './examples/Default.tsx';
import OpenVerticalExample from './examples/OpenVertical.tsx';

const { Root } = NavigationMenu;

const meta: Meta<typeof Root> = {
  title: 'Components/NavigationMenu',
  component: Root,
  parameters: {
    keyboard: [
      ['Tab', 'Moves through the triggers and links, and through an open panel.'],
      ['Enter or Space', 'Opens or closes a panel.'],
      [
        'Arrow keys',
        'Move to the next or previous trigger or link. The one that points at an open panel enters it.',
      ],
      ['Home or End', 'Moves to the first or last trigger or link.'],
      ['Escape', 'Closes the panel, and returns focus to its trigger.'],
    ],
  },
};
export default meta;

export const Default: StoryObj = example(DefaultExample);

export const Open: StoryObj = example(DefaultExample, [NavigationMenu.Root, { defaultValue: 'products' }]);

/** A column, whose panels open in one `Viewport`. */
export const OpenVertical: StoryObj = example(OpenVerticalExample, [
  NavigationMenu.Root,
  { defaultValue: 'company' },
]);
