import { Em, Heading } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Heading as="h2" size="7">
      Invoices that get <Em>paid</Em>
    </Heading>
  );
}
