import { Fieldset, Form } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Form.Root>
      <Fieldset.Root name="address" maxWidth="28rem">
        <Fieldset.Legend>Delivery address</Fieldset.Legend>
        <Fieldset.Description>We deliver on weekdays.</Fieldset.Description>
        <Form.Field name="address.street">
          <Form.Label>Street</Form.Label>
          <Form.Control defaultValue="12 Harbour Lane" />
        </Form.Field>
        <Form.Field name="address.town">
          <Form.Label>Town</Form.Label>
          <Form.Control defaultValue="Whitby" />
        </Form.Field>
      </Fieldset.Root>
    </Form.Root>
  );
}
