import { Flex, Progress } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Flex direction="column" gap="4">
      <Progress aria-label="Connecting" />
      <Progress aria-label="Deploying" duration="20s" />
    </Flex>
  );
}
