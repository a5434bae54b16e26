import { Card, Container, Heading, Text } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Container size="1">
      <Card size="2">
        <Heading as="h2" size="4" mb="1">
          Release notes
        </Heading>
        <Text as="p" size="2" color="gray">
          This column stays narrow and centred, however wide the window.
        </Text>
      </Card>
    </Container>
  );
}
