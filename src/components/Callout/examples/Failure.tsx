import { Callout } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Callout.Root role="alert" color="red" variant="surface">
      <Callout.Text>The card was declined. Try another one.</Callout.Text>
    </Callout.Root>
  );
}
