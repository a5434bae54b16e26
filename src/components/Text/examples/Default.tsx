import { Text } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <>
      <Text as="p" weight="medium">
        Your next invoice is €48.
      </Text>
      <Text as="p" size="2" color="gray">
        Invoices go out on the first of each month.
      </Text>
    </>
  );
}
