import { Button, Popover } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Popover.Root>
      <Popover.Trigger>
        <Button variant="ghost">What is a seat?</Button>
      </Popover.Trigger>
      <Popover.Content side="right" align="center" size="1" maxWidth="16rem">
        <Popover.Title>Seats</Popover.Title>
        <Popover.Description>Everyone who edits needs one. Guests are free.</Popover.Description>
      </Popover.Content>
    </Popover.Root>
  );
}
