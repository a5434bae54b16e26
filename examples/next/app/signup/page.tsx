'use client';

import { Form, Link, Text } from 'dozen-ui';
import NextLink from 'next/link';
import { useActionState, type ReactElement } from 'react';
import { signUp } from './action';

export default function SignUp(): ReactElement {
  const [state, action] = useActionState(signUp, {});
  return (
    <Form.Root action={action} validationErrors={state.errors}>
      <Form.Field name="username">
        <Form.Label>Username</Form.Label>
        <Form.Control required />
        <Form.Message />
      </Form.Field>
      <Form.Submit>Create account</Form.Submit>
      <Text as="p" role="status">
        {state.welcome}
      </Text>
      <Link asChild>
        <NextLink href="/">Back</NextLink>
      </Link>
    </Form.Root>
  );
}
