'use client';

import { Button, Flex, Portal, Theme } from 'dozen-ui';
import { useState } from 'react';

export default function Example(): React.JSX.Element {
  const [container, setContainer] = useState<HTMLElement | null>(null);
  return (
    <Flex ref={setContainer} gap="3">
      <Button>The page's theme</Button>
      <Theme accentColor="jade" radius="full">
        {container && (
          <Portal container={container}>
            <Button>The portal's theme</Button>
          </Portal>
        )}
      </Theme>
    </Flex>
  );
}
