import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import * as TabNav from './TabNav.tsx';
import DefaultExample from './examples/Default.tsx';
import WithRouterExample from './examples/WithRouter.tsx';

const meta: Meta<typeof TabNav.Root> = {
  title: 'Components/TabNav',
  component: TabNav.Root,
  parameters: {
    keyboard: [
      ['Tab', 'Moves to the next link.'],
      ['Enter', 'Follows the link.'],
    ],
  },
};
export default meta;

export const Default: StoryObj = example(DefaultExample);

/** With `asChild`, each tab is your router's link, for which a plain `a` stands in here. */
export const WithRouter: StoryObj = example(WithRouterExample);
