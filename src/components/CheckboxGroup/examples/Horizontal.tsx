'use client';

import { CheckboxGroup } from 'dozen-ui';
import { useState } from 'react';

export default function Example(): React.JSX.Element {
  const [days, setDays] = useState(['Mon']);
  return (
    <CheckboxGroup.Root
      aria-label="Office days"
      orientation="horizontal"
      value={days}
      onValueChange={setDays}
    >
      {['Mon', 'Tue', 'Wed', 'Thu', 'Fri'].map((day) => (
        <CheckboxGroup.Item key={day} value={day}>
          {day}
        </CheckboxGroup.Item>
      ))}
    </CheckboxGroup.Root>
  );
}
