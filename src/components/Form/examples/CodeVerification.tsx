'use client';

import { Form, OneTimePasswordField, Text } from 'dozen-ui';
import { useActionState } from 'react';

// Stands in for a server action.
async function verify(
  _: unknown,
  data: FormData,
): Promise<{ errors?: Form.ValidationErrors; done?: boolean }> {
  await new Promise((resolve) => setTimeout(resolve, 600));
  return data.get('code') === '123456'
    ? { done: true }
    : { errors: { code: 'That code is wrong or has expired.' } };
}

export default function Example(): React.JSX.Element {
  const [{ errors, done }, action] = useActionState(verify, {});
  return (
    <Form.Root style={{ maxWidth: '22rem' }} action={action} validationErrors={errors}>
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
