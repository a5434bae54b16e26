import { Button, ButtonGroup, ChevronDownIcon, DropdownMenu, IconButton } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <ButtonGroup aria-label="Send">
      <Button>Send</Button>
      <DropdownMenu.Root>
        <DropdownMenu.Trigger>
          <IconButton aria-label="More ways to send">
            <ChevronDownIcon />
          </IconButton>
        </DropdownMenu.Trigger>
        <DropdownMenu.Content align="end" items={[{ label: 'Send later' }, { label: 'Save as draft' }]} />
      </DropdownMenu.Root>
    </ButtonGroup>
  );
}
