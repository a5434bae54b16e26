import { Badge, Button } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Button variant="surface" color="gray">
      Inbox{' '}
      <Badge variant="solid" radius="full">
        12
      </Badge>
    </Button>
  );
}
