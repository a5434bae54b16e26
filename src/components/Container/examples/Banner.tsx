import { Box, Button, Container, Flex, Text } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Box py="3" style={{ background: 'var(--accent-a3)' }}>
      <Container size="2" px="4">
        <Flex align="center" justify="between" gap="3">
          <Text size="2">Your trial ends in 3 days.</Text>
          <Button size="1">Choose a plan</Button>
        </Flex>
      </Container>
    </Box>
  );
}
