import { Container, Heading, Section, Text } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Section size={{ initial: '1', md: '2' }}>
      <Container size="1">
        <Heading as="h2" size="5" mb="1">
          Questions
        </Heading>
        <Text as="p" color="gray">
          Write to us, and we reply within a day.
        </Text>
      </Container>
    </Section>
  );
}
