'use client';

import { Button, Collapsible, Text } from 'dozen-ui';
import { useState } from 'react';

export default function Example(): React.JSX.Element {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <Collapsible.Root open={isOpen} onOpenChange={setIsOpen}>
      <Collapsible.Trigger>
        <Button variant="ghost">{isOpen ? 'Hide the reviewers' : 'Show 3 reviewers'}</Button>
      </Collapsible.Trigger>
      <Collapsible.Content mt="2">
        <Text size="2">Mira, Jonas and Priya</Text>
      </Collapsible.Content>
    </Collapsible.Root>
  );
}
