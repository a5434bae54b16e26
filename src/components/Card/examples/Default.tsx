import { Avatar, Card, Flex, Text } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Card style={{ maxWidth: 260 }}>
      <Flex gap="3" align="center">
        <Avatar fallback="MO" radius="full" />
        <div>
          <Text as="div" size="2" weight="bold">
            Mira Okafor
          </Text>
          <Text as="div" size="2" color="gray">
            Engineering
          </Text>
        </div>
      </Flex>
    </Card>
  );
}
