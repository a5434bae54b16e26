import { Button } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Button asChild variant="surface">
      <a href="#pricing">See the plans</a>
    </Button>
  );
}
