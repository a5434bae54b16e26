import { Button, Collapsible, Text } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Collapsible.Root defaultOpen>
      <Collapsible.Trigger>
        <Button variant="soft" color="gray">
          Build details
        </Button>
      </Collapsible.Trigger>
      <Collapsible.Content mt="3">
        <Text as="p" size="2">
          Built in 42 seconds from the main branch, with no warnings.
        </Text>
      </Collapsible.Content>
    </Collapsible.Root>
  );
}
