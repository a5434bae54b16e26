import { Flex, Separator, Text } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Text as="div" size="2">
      Guides and reference for every release.
      <Separator size="4" my="3" />
      <Flex gap="3" align="center">
        Guides <Separator orientation="vertical" /> Reference <Separator orientation="vertical" /> Changes
      </Flex>
    </Text>
  );
}
