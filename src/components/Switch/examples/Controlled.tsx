'use client';

import { Flex, Label, Switch, Text } from 'dozen-ui';
import { useState } from 'react';

export default function Example(): React.JSX.Element {
  const [isPublic, setIsPublic] = useState(false);
  return (
    <Flex gap="4" justify="between" align="center" maxWidth="20rem">
      <Flex direction="column">
        <Label htmlFor="public">Public link</Label>
        <Text size="2" color="gray">
          {isPublic ? 'Anyone with the link can read.' : 'Only members can read.'}
        </Text>
      </Flex>
      <Switch id="public" checked={isPublic} onCheckedChange={setIsPublic} />
    </Flex>
  );
}
