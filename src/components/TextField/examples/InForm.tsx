import { Form, TextField } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Form.Root style={{ maxWidth: '18rem' }}>
      <Form.Field name="subdomain">
        <Form.Label>Address</Form.Label>
        <TextField.Root defaultValue="harbour" required>
          <TextField.Slot side="right">.example.com</TextField.Slot>
        </TextField.Root>
        <Form.Message />
      </Form.Field>
    </Form.Root>
  );
}
