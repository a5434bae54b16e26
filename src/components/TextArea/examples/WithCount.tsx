'use client';

import { Flex, Text, TextArea } from 'dozen-ui';
import { useState } from 'react';

export default function Example(): React.JSX.Element {
  const [bio, setBio] = useState('Walks a lot.');
  return (
    <Flex direction="column" gap="1" maxWidth="22rem">
      <TextArea
        aria-label="About you"
        maxLength={160}
        value={bio}
        onChange={(event) => setBio(event.target.value)}
      />
      <Text size="1" color="gray" align="right">{`${bio.length} of 160`}</Text>
    </Flex>
  );
}
