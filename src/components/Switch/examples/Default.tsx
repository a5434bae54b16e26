import { Flex, Switch, Text } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Text as="label" size="2">
      <Flex as="span" gap="2">
        <Switch defaultChecked /> Sync settings across devices
      </Flex>
    </Text>
  );
}
