import { Em, Text } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Text as="p">
      Export your data <Em>before</Em> you close the account.
    </Text>
  );
}
