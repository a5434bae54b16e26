import { Button, ThemePanel } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <>
      <Button>Publish</Button>
      <ThemePanel defaultOpen={false} />
    </>
  );
}
