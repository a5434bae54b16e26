import { CheckboxGroup, Fieldset, Form } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Form.Root>
      <Fieldset.Root name="delivery" maxWidth="28rem" disabled>
        <Fieldset.Legend>Delivery notes</Fieldset.Legend>
        <Fieldset.Description>The parcel has left, so these can no longer change.</Fieldset.Description>
        <Form.Field name="delivery.code">
          <Form.Label>Door code</Form.Label>
          <Form.Control defaultValue="4815" />
        </Form.Field>
        <CheckboxGroup.Root name="delivery.notes" aria-label="If nobody is in" defaultValue={['porch']}>
          <CheckboxGroup.Item value="porch">Leave it in the porch</CheckboxGroup.Item>
          <CheckboxGroup.Item value="neighbour">Try a neighbour</CheckboxGroup.Item>
        </CheckboxGroup.Root>
      </Fieldset.Root>
    </Form.Root>
  );
}
