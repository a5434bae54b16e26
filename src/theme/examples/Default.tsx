import { Badge, Button, Flex, Theme } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Theme accentColor="crimson" radius="large">
      <Flex gap="3" align="center">
        <Button>Invite</Button>
        <Button variant="soft">Manage</Button>
        <Badge>Active</Badge>
      </Flex>
    </Theme>
  );
}
