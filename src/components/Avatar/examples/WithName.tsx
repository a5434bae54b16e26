import { Avatar, Flex, Text } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Flex gap="3" align="center">
      <Avatar fallback="MO" color="jade" radius="full" />
      <Flex direction="column">
        <Text size="2" weight="medium">
          Mira Okafor
        </Text>
        <Text size="2" color="gray">
          mira@example.com
        </Text>
      </Flex>
    </Flex>
  );
}
