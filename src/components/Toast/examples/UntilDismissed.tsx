'use client';

import { Button, Flex, toast } from 'dozen-ui';

function goOffline() {
  toast.warning('You are offline', {
    id: 'offline',
    description: 'Changes are saved on this device.',
    duration: Infinity,
  });
}

export default function Example(): React.JSX.Element {
  return (
    <Flex gap="3">
      <Button variant="soft" onClick={goOffline}>
        Go offline
      </Button>
      <Button variant="soft" onClick={() => toast.dismiss('offline')}>
        Reconnect
      </Button>
    </Flex>
  );
}
