import { Card, Text } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Card asChild size="2" style={{ maxWidth: 320 }}>
      <a href="#start">
        <Text as="div" size="2" weight="bold">
          Quick start
        </Text>
        <Text as="div" size="2" color="gray">
          Ship your first project in five minutes.
        </Text>
      </a>
    </Card>
  );
}
