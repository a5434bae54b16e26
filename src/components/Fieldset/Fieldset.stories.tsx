import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import * as Fieldset from './Fieldset.tsx';
import DefaultExample from './examples/Default.tsx';
import InvalidExample from './examples/Invalid.tsx';
import DisabledExample from './examples/Disabled.tsx';

const meta: Meta<typeof Fieldset.Root> = { title: 'Forms/Fieldset', component: Fieldset.Root };
export default meta;

export const Default: StoryObj = example(DefaultExample);

/** A message about the group as a whole. */
export const Invalid: StoryObj = example(InvalidExample);

/** `disabled` reaches every control inside. */
export const Disabled: StoryObj = example(DisabledExample);
