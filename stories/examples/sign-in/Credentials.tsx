import type { ReactElement } from 'react';
import { Checkbox, Flex, Form, PasswordToggleField } from '../../../src/index.ts';
import { Step } from './Step.tsx';

interface CredentialsProps {
  autoFocus: boolean;
  onDone: (email: string) => void;
}

export function Credentials({ autoFocus, onDone }: CredentialsProps): ReactElement {
  return (
    <>
      <Step title="Welcome back">Sign in to your workspace.</Step>
      <Form.Root
        onSubmit={(event, { email }) => {
          event.preventDefault();
          onDone(email as string);
        }}
      >
        <Form.Field name="email">
          <Form.Label>Email</Form.Label>
          <Form.Control
            required
            autoFocus={autoFocus}
            size="3"
            type="email"
            autoComplete="email"
            placeholder="you@example.com"
          />
          <Form.Message />
        </Form.Field>
        <Form.Field name="password">
          <Form.Label>Password</Form.Label>
          <PasswordToggleField.Root size="3">
            <PasswordToggleField.Input required />
            <PasswordToggleField.Toggle />
          </PasswordToggleField.Root>
          <Form.Message />
        </Form.Field>
        <Form.Field name="remember">
          <Checkbox defaultChecked />
          <Form.Label>Keep me signed in</Form.Label>
        </Form.Field>
        <Flex direction="column" mt="1">
          <Form.Submit size="3">Continue</Form.Submit>
        </Flex>
      </Form.Root>
    </>
  );
}
