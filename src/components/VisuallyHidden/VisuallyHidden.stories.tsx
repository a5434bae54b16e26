import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { VisuallyHidden } from './VisuallyHidden.tsx';
import DefaultExample from './examples/Default.tsx';
import ColumnHeaderExample from './examples/ColumnHeader.tsx';

const meta: Meta<typeof VisuallyHidden> = { title: 'Utilities/VisuallyHidden', component: VisuallyHidden };
export default meta;

export const Default: StoryObj = example(DefaultExample);

/** A column whose purpose is plain to see still needs a name. */
export const ColumnHeader: StoryObj = example(ColumnHeaderExample);
