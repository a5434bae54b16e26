import { Checkbox, Flex, Text } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Text as="label" size="2">
      <Flex as="span" gap="2">
        <Checkbox defaultChecked /> Send me a copy of each invoice
      </Flex>
    </Text>
  );
}
