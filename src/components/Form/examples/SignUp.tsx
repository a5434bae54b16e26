'use client';

import { Checkbox, Form, PasswordToggleField } from 'dozen-ui';

// Stands in for a request.
async function isTaken(name: string) {
  await new Promise((resolve) => setTimeout(resolve, 600));
  return name.toLowerCase() === 'ada';
}

export default function Example(): React.JSX.Element {
  return (
    <Form.Root style={{ maxWidth: '22rem' }} validateOn="blur" onSubmit={(event) => event.preventDefault()}>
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
  );
}
