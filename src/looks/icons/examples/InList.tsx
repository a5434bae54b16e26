import { Flex, Text, ThickCheckIcon } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Flex direction="column" gap="1">
      {['Unlimited projects', 'Audit log'].map((feature) => (
        <Flex key={feature} align="center" gap="2">
          <Text color="green">
            <ThickCheckIcon width="12" height="12" />
          </Text>
          <Text>{feature}</Text>
        </Flex>
      ))}
    </Flex>
  );
}
