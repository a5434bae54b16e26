import { Heading } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return <Heading>Billing and plans</Heading>;
}
