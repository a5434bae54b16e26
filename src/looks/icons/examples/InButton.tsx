import { Button, ThickChevronRightIcon } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Button variant="soft">
      Next <ThickChevronRightIcon />
    </Button>
  );
}
