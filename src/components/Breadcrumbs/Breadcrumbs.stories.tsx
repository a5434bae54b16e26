import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import * as Breadcrumbs from './Breadcrumbs.tsx';
import DefaultExample from './examples/Default.tsx';
import CollapsedExample from './examples/Collapsed.tsx';

const meta: Meta<typeof Breadcrumbs.Root> = {
  title: 'Components/Breadcrumbs',
  component: Breadcrumbs.Root,
};
export default meta;

export const Default: StoryObj = example(DefaultExample);

/** A long path folds into a button that shows the rest. */
export const Collapsed: StoryObj = example(CollapsedExample);
