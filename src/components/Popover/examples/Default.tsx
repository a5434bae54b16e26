import { Button, Flex, Popover, TextField } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Popover.Root>
      <Popover.Trigger>
        <Button variant="soft">Invite</Button>
      </Popover.Trigger>
      <Popover.Content>
        <Popover.Title>Invite a teammate</Popover.Title>
        <Popover.Description color="gray" mb="3">
          They can edit every task in Atlas.
        </Popover.Description>
        <Flex gap="2">
          <TextField.Root aria-label="Email" placeholder="name@example.com" />
          <Popover.Close>
            <Button>Send</Button>
          </Popover.Close>
        </Flex>
      </Popover.Content>
    </Popover.Root>
  );
}
