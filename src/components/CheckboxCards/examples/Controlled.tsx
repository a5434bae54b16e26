'use client';

import { CheckboxCards, Flex, Text } from 'dozen-ui';
import { useState } from 'react';

export default function Example(): React.JSX.Element {
  const [extras, setExtras] = useState(['backups']);
  return (
    <Flex direction="column" gap="3" maxWidth="24rem">
      <CheckboxCards.Root aria-label="Extras" columns="2" value={extras} onValueChange={setExtras}>
        <CheckboxCards.Item value="backups">Backups</CheckboxCards.Item>
        <CheckboxCards.Item value="alerts">Alerts</CheckboxCards.Item>
      </CheckboxCards.Root>
      <Text size="2" color="gray">{`€${extras.length * 4} more each month`}</Text>
    </Flex>
  );
}
