import { Button, Flex, Text } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Flex gap="3" align="center" justify="between" maxWidth="24rem">
      <Text weight="medium">Members</Text>
      <Flex gap="2">
        <Button variant="soft">Export</Button>
        <Button>Invite</Button>
      </Flex>
    </Flex>
  );
}
