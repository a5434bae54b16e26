import { AccessibleIcon, Flex, Text, ThickCheckIcon } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Flex align="center" gap="2">
      <Text color="green">
        <AccessibleIcon label="Included:">
          <ThickCheckIcon width="12" height="12" />
        </AccessibleIcon>
      </Text>
      <Text>Unlimited projects</Text>
    </Flex>
  );
}
