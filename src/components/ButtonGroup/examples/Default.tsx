import { Button, ButtonGroup } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <ButtonGroup aria-label="Message" variant="surface">
      <Button>Reply</Button>
      <Button>Forward</Button>
      <Button>Archive</Button>
    </ButtonGroup>
  );
}
