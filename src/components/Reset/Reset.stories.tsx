import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { Reset } from './Reset.tsx';
import DefaultExample from './examples/Default.tsx';
import ListExample from './examples/List.tsx';

const meta: Meta<typeof Reset> = { title: 'Utilities/Reset', component: Reset };
export default meta;

export const Default: StoryObj = example(DefaultExample);

/** Layout props can then take over. `role="list"` keeps it a list in Safari, which drops the role with the bullets. */
export const List: StoryObj = example(ListExample);
