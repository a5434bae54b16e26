import { DateRangePicker, Form } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Form.Root style={{ maxWidth: '18rem' }}>
      <Form.Field name="stay">
        <Form.Label>Your stay</Form.Label>
        <DateRangePicker min="2024-05-01" max="2024-09-30" required />
        <Form.Description>We are open from May to September.</Form.Description>
        <Form.Message />
      </Form.Field>
    </Form.Root>
  );
}
