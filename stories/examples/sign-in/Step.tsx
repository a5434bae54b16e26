import type { ReactElement, ReactNode } from 'react';
import { Box, Heading, Text } from '../../../src/index.ts';

/** The heading of one step of signing in. */
export function Step({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <Box mb="5">
      <Heading size="6" mb="1">
        {title}
      </Heading>
      <Text as="p" size="2" color="gray">
        {children}
      </Text>
    </Box>
  );
}
