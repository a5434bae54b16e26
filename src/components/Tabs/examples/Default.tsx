import { Tabs, Text } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Tabs.Root defaultValue="account">
      <Tabs.List aria-label="Settings">
        <Tabs.Trigger value="account">Account</Tabs.Trigger>
        <Tabs.Trigger value="team">Team</Tabs.Trigger>
        <Tabs.Trigger value="billing" disabled>
          Billing
        </Tabs.Trigger>
      </Tabs.List>
      <Tabs.Content value="account" m="4">
        <Text size="2">Change your name and address.</Text>
      </Tabs.Content>
      <Tabs.Content value="team" m="4">
        <Text size="2">Invite people and set their roles.</Text>
      </Tabs.Content>
    </Tabs.Root>
  );
}
