import { Style, Text } from 'dozen-ui';

const css = '.note { padding: var(--space-3); background: var(--accent-a3); }';

export default function Example(): React.JSX.Element {
  return (
    <>
      <Style>{css}</Style>
      <Text as="p" className="note">
        This note takes its colour from the Theme.
      </Text>
    </>
  );
}
