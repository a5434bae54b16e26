'use client';

import { Button, Card, Flex, Heading, Portal, Text } from 'dozen-ui';
import { useState } from 'react';

export default function Example(): React.JSX.Element {
  const [actions, setActions] = useState<HTMLElement | null>(null);
  return (
    <Card size="2">
      <Flex align="center" justify="between" gap="3" mb="2">
        <Heading as="h2" size="4">
          Invoices
        </Heading>
        <div ref={setActions} />
      </Flex>
      <Text as="p" size="2" color="gray">
        Nothing is overdue.
      </Text>
      {actions && (
        <Portal container={actions}>
          <Button>New invoice</Button>
        </Portal>
      )}
    </Card>
  );
}
