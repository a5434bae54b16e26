'use client';

import { Button } from 'dozen-ui';
import { useTransition } from 'react';

// Stands in for a request.
const publish = () => new Promise<void>((resolve) => setTimeout(resolve, 1200));

export default function Example(): React.JSX.Element {
  const [isPending, startTransition] = useTransition();
  return (
    <Button loading={isPending} onClick={() => startTransition(publish)}>
      Publish
    </Button>
  );
}
