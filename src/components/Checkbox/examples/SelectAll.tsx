'use client';

import { Checkbox, Flex, Text } from 'dozen-ui';
import { useState } from 'react';

export default function Example(): React.JSX.Element {
  const [email, setEmail] = useState(true);
  const [push, setPush] = useState(false);
  const setAll = (checked: boolean) => {
    setEmail(checked);
    setPush(checked);
  };
  return (
    <Flex direction="column" gap="2" align="start">
      <Text as="label" size="2">
        <Checkbox
          me="2"
          checked={email === push ? email : 'indeterminate'}
          onCheckedChange={(checked) => setAll(checked === true)}
        />
        All notifications
      </Text>
      <Text as="label" size="2" ms="5">
        <Checkbox me="2" checked={email} onCheckedChange={() => setEmail(!email)} />
        Email
      </Text>
      <Text as="label" size="2" ms="5">
        <Checkbox me="2" checked={push} onCheckedChange={() => setPush(!push)} />
        Push
      </Text>
    </Flex>
  );
}
