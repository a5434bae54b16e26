import { Badge, Flex } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Flex gap="2">
      <Badge>In review</Badge>
      <Badge color="green">Paid</Badge>
      <Badge color="red">Late</Badge>
    </Flex>
  );
}
