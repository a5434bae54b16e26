import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import * as Form from './Form.tsx';
import DefaultExample from './examples/Default.tsx';
import SignUpExample from './examples/SignUp.tsx';
import ServerActionExample from './examples/ServerAction.tsx';
import SchemaExample from './examples/Schema.tsx';
import CodeVerificationExample from './examples/CodeVerification.tsx';

const meta: Meta<typeof Form.Root> = {
  title: 'Forms/Form',
  component: Form.Root,
  parameters: { keyboard: [['Enter', 'Submits the form, or moves to its first invalid control.']] },
};
export default meta;

export const Default: StoryObj = example(DefaultExample);

/** An async rule and a cross-field rule, both judged on blur. The name “ada” is taken. */
export const SignUp: StoryObj = example(SignUpExample);

/** The action returns errors by field name. Each clears on edit, and what was typed stays. */
export const ServerAction: StoryObj = example(ServerActionExample, [
  Form.Root,
  { validationErrors: { email: 'Invitations can only go to example.com addresses.' } },
]);

/** A Zod schema with nested names. The handler gets its typed output. */
export const Schema: StoryObj = example(SchemaExample);

/** The code is 123456. Paste it with spaces, dashes or the whole message around it. */
export const CodeVerification: StoryObj = example(CodeVerificationExample);
