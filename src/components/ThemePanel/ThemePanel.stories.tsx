import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { ThemePanel } from './ThemePanel.tsx';
import DefaultExample from './examples/Default.tsx';
import CustomColorExample from './examples/CustomColor.tsx';
import ClosedExample from './examples/Closed.tsx';

const meta: Meta<typeof ThemePanel> = {
  title: 'Theme/ThemePanel',
  component: ThemePanel,
  parameters: {
    keyboard: [
      ['T', 'Opens the panel and moves focus into it, or closes it and gives focus back.'],
      ['Escape', 'Closes the panel from inside.'],
      ['Tab', 'Moves to the next setting.'],
      ['Arrow keys', 'Choose the next or previous value.'],
    ],
  },
};
export default meta;

/** Put it anywhere inside the Theme that it should change. */
export const Default: StoryObj = example(DefaultExample);

/** Any CSS colour becomes a full scale. The generator loads when it is first needed. */
export const CustomColor: StoryObj = example(CustomColorExample);

/** Start it closed, and press T to open it. */
export const Closed: StoryObj = example(ClosedExample);
