'use client';

import { Form, TextArea } from 'dozen-ui';
import { useActionState } from 'react';

// Stands in for a server action.
async function invite(_: unknown, data: FormData): Promise<Form.ValidationErrors | undefined> {
  await new Promise((resolve) => setTimeout(resolve, 600));
  const isColleague = (data.get('email') as string).endsWith('@example.com');
  return isColleague ? undefined : { email: 'Invitations can only go to example.com addresses.' };
}

export default function Example(): React.JSX.Element {
  const [errors, action] = useActionState(invite, undefined);
  return (
    <Form.Root style={{ maxWidth: '22rem' }} action={action} validationErrors={errors}>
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
