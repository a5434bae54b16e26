import { Flex, Text } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Flex direction="column" gap="4" maxWidth="17rem">
      <Text truncate>Truncated text stays on one line, however long it runs.</Text>
      <Text wrap="balance">Balanced text makes its lines equal in length.</Text>
    </Flex>
  );
}
