'use client';

import { AlertDialog, Button, Flex } from 'dozen-ui';
import { useState } from 'react';

export default function Example(): React.JSX.Element {
  const [isAsking, setIsAsking] = useState(false);
  return (
    <>
      <Button variant="soft" onClick={() => setIsAsking(true)}>
        Leave the editor
      </Button>
      <AlertDialog.Root open={isAsking} onOpenChange={setIsAsking}>
        <AlertDialog.Content maxWidth="400px">
          <AlertDialog.Title>Discard your changes?</AlertDialog.Title>
          <AlertDialog.Description size="2">The draft has not been saved.</AlertDialog.Description>
          <Flex gap="3" mt="5" justify="end">
            <AlertDialog.Cancel>
              <Button variant="soft" color="gray">
                Keep editing
              </Button>
            </AlertDialog.Cancel>
            <AlertDialog.Action>
              <Button color="red">Discard</Button>
            </AlertDialog.Action>
          </Flex>
        </AlertDialog.Content>
      </AlertDialog.Root>
    </>
  );
}
