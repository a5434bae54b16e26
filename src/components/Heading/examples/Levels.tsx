import { Heading } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <>
      <Heading as="h2" size="5" mb="2">
        Payment
      </Heading>
      <Heading as="h3" size="2" color="gray">
        Saved cards
      </Heading>
    </>
  );
}
