import { Button, Flex } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Flex gap="3" wrap="wrap">
      <Button>Save changes</Button>
      <Button variant="soft" color="gray">
        Cancel
      </Button>
    </Flex>
  );
}
