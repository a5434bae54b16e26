import type { Meta, StoryObj } from '@storybook/react-vite';
import { Settings } from './settings/Settings.tsx';

const meta: Meta = { title: 'Examples/Settings', tags: ['!autodocs'], parameters: { bleed: true } };
export default meta;

export const Screen: StoryObj = { render: () => <Settings /> };
