import { Box, Card } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Box
      as="section"
      p={{ initial: '2', sm: '6' }}
      maxWidth={{ sm: '60%' }}
      style={{ background: 'var(--gray-a3)' }}
    >
      <Card>Wider screens get more padding.</Card>
    </Box>
  );
}
