import { Flex, Strong, Text } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Flex gap="2" maxWidth="280px">
      <Strong truncate>Quarterly report for the northern region</Strong>
      <Text color="gray" wrap="nowrap">
        2 MB
      </Text>
    </Flex>
  );
}
