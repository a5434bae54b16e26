import { Button, Flex, Tooltip } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Flex gap="4" align="center">
      <Tooltip content="Add a title first">
        <Button disabled>Publish</Button>
      </Tooltip>
      <Tooltip content="14 March, 09:30" openOnTap>
        Two days ago
      </Tooltip>
    </Flex>
  );
}
