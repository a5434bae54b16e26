import { Flex, Style, Text } from 'dozen-ui';

const css = `.status::before {
  content: '';
  display: inline-block;
  width: var(--space-2);
  height: var(--space-2);
  margin-inline-end: var(--space-2);
  border-radius: 50%;
  background: var(--accent-9);
}`;

function Status({ label }: { label: string }) {
  return (
    <>
      <Style href="status">{css}</Style>
      <Text size="2" className="status">
        {label}
      </Text>
    </>
  );
}

export default function Example(): React.JSX.Element {
  return (
    <Flex gap="4">
      <Status label="API" />
      <Status label="Webhooks" />
    </Flex>
  );
}
