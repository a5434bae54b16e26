import { Flex, Separator, Text } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Flex direction="column" gap="3" maxWidth="20rem">
      <Text size="2">Unread messages</Text>
      <Separator size="4" decorative={false} />
      <Text size="2" color="gray">
        Earlier this week
      </Text>
    </Flex>
  );
}
