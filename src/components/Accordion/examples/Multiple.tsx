import { Accordion } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Accordion.Root type="multiple" defaultValue={['shipping', 'returns']}>
      <Accordion.Item value="shipping">
        <Accordion.Trigger>Shipping</Accordion.Trigger>
        <Accordion.Content>Two working days, tracked.</Accordion.Content>
      </Accordion.Item>
      <Accordion.Item value="returns">
        <Accordion.Trigger>Returns</Accordion.Trigger>
        <Accordion.Content>Free for thirty days.</Accordion.Content>
      </Accordion.Item>
    </Accordion.Root>
  );
}
