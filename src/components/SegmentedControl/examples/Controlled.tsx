'use client';

import { Flex, SegmentedControl, Text } from 'dozen-ui';
import { useState } from 'react';

export default function Example(): React.JSX.Element {
  const [unit, setUnit] = useState('km');
  return (
    <Flex gap="4" align="center">
      <SegmentedControl.Root aria-label="Unit" size="1" value={unit} onValueChange={setUnit}>
        <SegmentedControl.Item value="km">Kilometres</SegmentedControl.Item>
        <SegmentedControl.Item value="mi">Miles</SegmentedControl.Item>
      </SegmentedControl.Root>
      <Text size="2">{unit === 'km' ? '14 km' : '8.7 mi'}</Text>
    </Flex>
  );
}
