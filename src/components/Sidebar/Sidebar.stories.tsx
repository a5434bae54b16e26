import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import * as Sidebar from './Sidebar.tsx';
import DefaultExample from './examples/Default.tsx';
import RailExample from './examples/Rail.tsx';

const meta: Meta<typeof Sidebar.Root> = {
  title: 'Components/Sidebar',
  component: Sidebar.Root,
  parameters: {
    keyboard: [
      ['Tab', 'Moves through the items.'],
      ['Enter, Space', 'Opens or closes a Sub.'],
      ['Escape', 'Closes the sheet on a narrow screen.'],
    ],
  },
};
export default meta;

/** Below 768px the panel becomes a sheet. */
export const Default: StoryObj = example(DefaultExample);

/** Collapsed, it shows icons, with their labels in tooltips. */
export const Rail: StoryObj = example(RailExample);
