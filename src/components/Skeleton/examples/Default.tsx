import { Avatar, Button, Card, Flex, Skeleton, Text } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Card size="2" style={{ maxWidth: 360 }}>
      <Flex gap="3">
        <Skeleton loading>
          <Avatar fallback="MO" radius="full" />
        </Skeleton>
        <Flex direction="column" gap="3" align="start">
          <Text size="2">
            <Skeleton loading>Mira moved the launch to Thursday and asked for one more review.</Skeleton>
          </Text>
          <Skeleton loading>
            <Button>Reply</Button>
          </Skeleton>
        </Flex>
      </Flex>
    </Card>
  );
}
