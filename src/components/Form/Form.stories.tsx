import type { Meta, StoryObj } from '@storybook/react-vite';
import { useActionState, useState, type ReactElement } from 'react';
import { z } from 'zod';
import { Button } from '../Button/Button.tsx';
import { Checkbox } from '../Checkbox/Checkbox.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { Grid } from '../Grid/Grid.tsx';
import * as OneTimePasswordField from '../OneTimePasswordField/OneTimePasswordField.tsx';
import * as PasswordToggleField from '../PasswordToggleField/PasswordToggleField.tsx';
import { Switch } from '../Switch/Switch.tsx';
import { Text } from '../Text/Text.tsx';
import { TextArea } from '../TextArea/TextArea.tsx';
import * as Form from './Form.tsx';

const { Field, Label, Control, Description, Message, ValidityState, Submit } = Form;

const meta: Meta<typeof Form.Root> = {
  title: 'Forms/Form',
  component: Form.Root,
  subcomponents: { Field, Label, Control, Description, Message, ValidityState, Submit },
  decorators: [
    (Story) => (
      <div style={{ maxWidth: '22rem' }}>
        <Story />
      </div>
    ),
  ],
  parameters: { keyboard: [['Enter', 'Submits the form, or moves to its first invalid control.']] },
};
export default meta;

type Story = StoryObj<typeof Form.Root>;

/** Stands in for a request. */
const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 600));

export const Default: Story = {
  render: (args) => (
    <Form.Root {...args} onSubmit={(event) => event.preventDefault()}>
      <Form.Field name="email">
        <Form.Label>Email</Form.Label>
        <Form.Control type="email" autoComplete="email" required />
        <Form.Description>We reply within a day.</Form.Description>
        <Form.Message />
      </Form.Field>
      <Form.Field name="question">
        <Form.Label>Question</Form.Label>
        <TextArea required minLength={10} resize="vertical" />
        <Form.Message />
      </Form.Field>
      <Form.Field name="copy">
        <Form.Label>Send me a copy</Form.Label>
        <Switch defaultChecked />
        <Form.Description>It goes to the address above.</Form.Description>
      </Form.Field>
      <Flex gap="3">
        <Form.Submit>Send question</Form.Submit>
        <Button type="reset" variant="soft" color="gray">
          Clear
        </Button>
      </Flex>
    </Form.Root>
  ),
};

async function isTaken(name: string): Promise<boolean> {
  await pause();
  return name.toLowerCase() === 'ada';
}

/** An async rule and a cross-field rule, both judged on blur. The name “ada” is taken. */
export const SignUp: Story = {
  render: () => (
    <Form.Root validateOn="blur" onSubmit={(event) => event.preventDefault()}>
      <Form.Field name="username">
        <Form.Label>Username</Form.Label>
        <Form.Control autoComplete="username" required />
        <Form.Message match={isTaken}>That name is taken.</Form.Message>
        <Form.Message match="valid">That name is free.</Form.Message>
        <Form.Message />
      </Form.Field>
      <Form.Field name="password">
        <Form.Label>Password</Form.Label>
        <PasswordToggleField.Root>
          <PasswordToggleField.Input autoComplete="new-password" required minLength={12} />
          <PasswordToggleField.Toggle />
        </PasswordToggleField.Root>
        <Form.Description>Twelve characters or more.</Form.Description>
        <Form.Message />
      </Form.Field>
      <Form.Field name="repeat">
        <Form.Label>Repeat password</Form.Label>
        <Form.Control type="password" autoComplete="new-password" />
        <Form.Message match={(value, data) => value !== data.get('password')}>
          The passwords differ.
        </Form.Message>
      </Form.Field>
      <Form.Field name="terms">
        <Checkbox required />
        <Form.Label>I accept the terms of service</Form.Label>
        <Form.Description>You can close your account at any time.</Form.Description>
        <Form.Message match="valueMissing">Accept the terms to continue.</Form.Message>
      </Form.Field>
      <Form.Submit>Create account</Form.Submit>
    </Form.Root>
  ),
};

const REFUSED = { email: 'Invitations can only go to example.com addresses.' };

async function invite(_: unknown, data: FormData): Promise<Form.ValidationErrors | undefined> {
  await pause();
  return (data.get('email') as string).endsWith('@example.com') ? undefined : { ...REFUSED };
}

function Invitation(): ReactElement {
  const [errors, action] = useActionState(invite, REFUSED);
  return (
    <Form.Root action={action} validationErrors={errors}>
      <Form.Field name="email">
        <Form.Label>Colleague’s email</Form.Label>
        <Form.Control type="email" defaultValue="maya@example.org" required />
        <Form.Message />
      </Form.Field>
      <Form.Field name="note">
        <Form.Label>Note</Form.Label>
        <TextArea defaultValue="Come and see the new roadmap." />
      </Form.Field>
      <Form.Submit>Send invitation</Form.Submit>
    </Form.Root>
  );
}

/** The action returns errors by field name. Each clears on edit, and what was typed stays. */
export const ServerAction: Story = { render: () => <Invitation /> };

const booking = z.object({
  nights: z.coerce.number().int('Enter whole nights.').min(2, 'Stay two nights or more.'),
  pets: z.array(
    z.object({ name: z.string().min(1, 'Enter a name.'), breed: z.string().min(1, 'Enter a breed.') }),
  ),
});

function Booking(): ReactElement {
  const [summary, setSummary] = useState('');
  return (
    <Form.Root
      schema={booking}
      onSubmit={(event, { nights, pets }) => {
        event.preventDefault();
        setSummary(`Booked ${nights} nights for ${pets.map(({ name }) => name).join(' and ')}.`);
      }}
    >
      <Form.Field name="nights">
        <Form.Label>Nights</Form.Label>
        <Form.Control inputMode="numeric" defaultValue="3" />
        <Form.Message />
      </Form.Field>
      {['First', 'Second'].map((ordinal, index) => (
        <Grid key={ordinal} columns="2" gap="3">
          <Form.Field name={`pets[${index}].name`}>
            <Form.Label>{ordinal} pet’s name</Form.Label>
            <Form.Control />
            <Form.Message />
          </Form.Field>
          <Form.Field name={`pets[${index}].breed`}>
            <Form.Label>Breed</Form.Label>
            <Form.Control />
            <Form.Message />
          </Form.Field>
        </Grid>
      ))}
      <Form.Submit>Book the kennel</Form.Submit>
      <Text role="status" size="2">
        {summary}
      </Text>
    </Form.Root>
  );
}

/** A Zod schema with nested names. The handler gets its typed output. */
export const Schema: Story = { render: () => <Booking /> };

async function verify(
  _: unknown,
  data: FormData,
): Promise<{ errors?: Form.ValidationErrors; done?: boolean }> {
  await pause();
  return data.get('code') === '123456'
    ? { done: true }
    : { errors: { code: 'That code is wrong or has expired.' } };
}

function Verification(): ReactElement {
  const [{ errors, done }, action] = useActionState(verify, {});
  return (
    <Form.Root action={action} validationErrors={errors}>
      <Form.Field name="code">
        <Form.Label>Verification code</Form.Label>
        <OneTimePasswordField.Root size="3" required autoSubmit>
          <OneTimePasswordField.Input />
          <OneTimePasswordField.Input />
          <OneTimePasswordField.Input />
          <span aria-hidden>–</span>
          <OneTimePasswordField.Input />
          <OneTimePasswordField.Input />
          <OneTimePasswordField.Input />
          <OneTimePasswordField.HiddenInput />
        </OneTimePasswordField.Root>
        <Form.Description>The code is sent for checking once it is complete.</Form.Description>
        <Form.Message match="valueMissing">Enter all six digits.</Form.Message>
        <Form.Message />
      </Form.Field>
      <Form.Submit>Verify</Form.Submit>
      <Text role="status" size="2">
        {done && 'Your number is verified.'}
      </Text>
    </Form.Root>
  );
}

/** The code is 123456. Paste it with spaces, dashes or the whole message around it. */
export const CodeVerification: Story = { render: () => <Verification /> };
