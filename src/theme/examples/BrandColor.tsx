import { Badge, Button, Flex, Theme } from 'dozen-ui';
import { createAccent } from 'dozen-ui/color';

const brand = createAccent('#ff5a1f');

export default function Example(): React.JSX.Element {
  return (
    <Theme accentColor={brand} grayColor="auto">
      <Flex gap="3" align="center">
        <Button>Order now</Button>
        <Button variant="soft">Save for later</Button>
        <Badge>New</Badge>
      </Flex>
    </Theme>
  );
}
