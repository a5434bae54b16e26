import { Stepper } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Stepper.Root value={2}>
      <Stepper.Item description="Three items">Basket</Stepper.Item>
      <Stepper.Item description="Where it goes">Address</Stepper.Item>
      <Stepper.Item description="Card or transfer">Payment</Stepper.Item>
      <Stepper.Item>Review</Stepper.Item>
    </Stepper.Root>
  );
}
