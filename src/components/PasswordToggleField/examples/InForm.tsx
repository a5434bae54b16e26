import { Form, PasswordToggleField } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Form.Root style={{ maxWidth: '18rem' }}>
      <Form.Field name="password">
        <Form.Label>New password</Form.Label>
        <PasswordToggleField.Root>
          <PasswordToggleField.Input autoComplete="new-password" required minLength={12} />
          <PasswordToggleField.Toggle />
        </PasswordToggleField.Root>
        <Form.Description>Twelve characters or more.</Form.Description>
        <Form.Message />
      </Form.Field>
    </Form.Root>
  );
}
