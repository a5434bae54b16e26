import { Card, Flex } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Flex direction={{ initial: 'column', sm: 'row' }} gap="3">
      <Card>Plan</Card>
      <Card>Build</Card>
      <Card>Ship</Card>
    </Flex>
  );
}
