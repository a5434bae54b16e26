import { Fieldset, Form, Grid } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Form.Root>
      <Fieldset.Root name="place" maxWidth="28rem">
        <Fieldset.Legend>Pick-up point</Fieldset.Legend>
        <Grid columns="2" gap="4">
          <Form.Field name="place.town">
            <Form.Label>Town</Form.Label>
            <Form.Control defaultValue="Whitby" />
          </Form.Field>
          <Form.Field name="place.postcode">
            <Form.Label>Postcode</Form.Label>
            <Form.Control defaultValue="LS1 4AP" />
          </Form.Field>
        </Grid>
        <Fieldset.Message>That postcode is not in this town.</Fieldset.Message>
      </Fieldset.Root>
    </Form.Root>
  );
}
