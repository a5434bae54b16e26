import { Button, Flex, Theme } from 'dozen-ui';

const padded = { padding: 'var(--space-4)', borderRadius: 'var(--radius-5)' };

export default function Example(): React.JSX.Element {
  return (
    <Theme appearance="dark" accentColor="jade" radius="full" style={padded}>
      <Flex gap="4" align="center" wrap="wrap">
        <Button>Dark, jade</Button>
        <Theme accentColor="amber">
          <Button>Amber inside it</Button>
        </Theme>
        <Theme appearance="light" style={padded}>
          <Button>Light inside it</Button>
        </Theme>
      </Flex>
    </Theme>
  );
}
