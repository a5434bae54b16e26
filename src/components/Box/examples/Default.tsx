import { Box, Text } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Box maxWidth="20rem" p="4" style={{ background: 'var(--accent-a3)', borderRadius: 'var(--radius-3)' }}>
      <Text size="2">Your export will be ready in a few minutes.</Text>
    </Box>
  );
}
