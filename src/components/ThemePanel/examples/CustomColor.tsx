import { Button, Theme, ThemePanel } from 'dozen-ui';
import { createAccent } from 'dozen-ui/color';

const brand = createAccent('#ff5a1f');

export default function Example(): React.JSX.Element {
  return (
    <Theme accentColor={brand} grayColor="auto" radius="large">
      <Button>Publish</Button>
      <ThemePanel />
    </Theme>
  );
}
