import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { MENU_KEYS } from '../../../stories/helpers/menu-parts.ts';
import * as ContextMenu from './ContextMenu.tsx';
import DefaultExample from './examples/Default.tsx';
import WithPartsExample from './examples/WithParts.tsx';

const { Content } = ContextMenu;

const meta: Meta<typeof Content> = {
  title: 'Overlays/ContextMenu',
  component: Content,
  parameters: { keyboard: [['Shift+F10 or Menu', 'Opens the menu on its first item.'], ...MENU_KEYS] },
};
export default meta;

export const Default: StoryObj = example(DefaultExample);

/** Items can be written as elements too. */
export const WithParts: StoryObj = example(WithPartsExample);

export const Open: StoryObj = example(DefaultExample, [ContextMenu.Root, { open: true, modal: false }]);
