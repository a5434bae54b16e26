import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { Quote } from './Quote.tsx';
import DefaultExample from './examples/Default.tsx';
import LanguagesExample from './examples/Languages.tsx';

const meta: Meta<typeof Quote> = { title: 'Typography/Quote', component: Quote };
export default meta;

export const Default: StoryObj = example(DefaultExample);

/** The browser chooses the quotation marks from `lang`. */
export const Languages: StoryObj = example(LanguagesExample);
