import { useId, type ReactElement, type ReactNode } from 'react';
import { Box, Card, Grid, Heading, Text } from '../../../src/index.ts';

/** One topic of the settings page: its heading beside a card, or above it on a narrow screen. */
export function Panel({
  title,
  note,
  children,
}: {
  title: string;
  note: string;
  children: ReactNode;
}): ReactElement {
  const id = useId();
  return (
    <Grid
      as="section"
      aria-labelledby={id}
      columns={{ initial: '1', sm: '13rem minmax(0, 1fr)' }}
      gapX="6"
      gapY="3"
    >
      <Box pt={{ sm: '1' }}>
        <Heading as="h2" id={id} size="3" mb="1">
          {title}
        </Heading>
        <Text as="p" size="2" color="gray">
          {note}
        </Text>
      </Box>
      <Card size={{ initial: '2', sm: '3' }}>{children}</Card>
    </Grid>
  );
}
