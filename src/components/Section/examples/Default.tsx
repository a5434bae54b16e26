import { Heading, Section, Text } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Section size="2" px="5" style={{ background: 'var(--gray-a3)' }}>
      <Heading as="h2" size="5" mb="1">
        Pricing
      </Heading>
      <Text as="p" color="gray">
        Start free, and pay as your team grows.
      </Text>
    </Section>
  );
}
