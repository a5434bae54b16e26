'use client';

import { Button, Flex, OneTimePasswordField } from 'dozen-ui';
import { useState } from 'react';

export default function Example(): React.JSX.Element {
  const [pin, setPin] = useState('48');
  return (
    <Flex gap="3" align="center" wrap="wrap">
      <OneTimePasswordField.Root aria-label="PIN" length={4} value={pin} onValueChange={setPin} />
      <Button disabled={pin.length < 4}>Unlock</Button>
    </Flex>
  );
}
