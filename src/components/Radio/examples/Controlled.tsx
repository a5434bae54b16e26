'use client';

import { Flex, Radio, Text } from 'dozen-ui';
import { useState } from 'react';

export default function Example(): React.JSX.Element {
  const [size, setSize] = useState('A4');
  return (
    <Flex role="radiogroup" aria-label="Paper size" gap="4">
      {['A4', 'Letter'].map((name) => (
        <Text key={name} as="label" size="2">
          <Radio name="paper" value={name} me="2" checked={size === name} onValueChange={setSize} />
          {name}
        </Text>
      ))}
    </Flex>
  );
}
