import type { Meta, StoryObj } from '@storybook/react-vite';
import { SignIn } from './sign-in/SignIn.tsx';

const meta: Meta = { title: 'Examples/Sign in', tags: ['!autodocs'], parameters: { bleed: true } };
export default meta;

export const Screen: StoryObj = { render: () => <SignIn /> };

export const Code: StoryObj = { render: () => <SignIn sentTo="mira@example.com" /> };
