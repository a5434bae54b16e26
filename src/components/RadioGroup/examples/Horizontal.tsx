'use client';

import { RadioGroup } from 'dozen-ui';
import { useState } from 'react';

export default function Example(): React.JSX.Element {
  const [units, setUnits] = useState('metric');
  return (
    <RadioGroup.Root aria-label="Units" orientation="horizontal" value={units} onValueChange={setUnits}>
      <RadioGroup.Item value="metric">Metric</RadioGroup.Item>
      <RadioGroup.Item value="imperial">Imperial</RadioGroup.Item>
    </RadioGroup.Root>
  );
}
