'use client';

import { Button, Spinner } from 'dozen-ui';
import { useTransition } from 'react';

// Stands in for a request.
const save = () => new Promise<void>((resolve) => setTimeout(resolve, 1200));

export default function Example(): React.JSX.Element {
  const [isPending, startTransition] = useTransition();
  return (
    <Button variant="soft" onClick={() => startTransition(save)}>
      <Spinner loading={isPending}>
        <BookmarkIcon />
      </Spinner>
      Bookmark
    </Button>
  );
}

function BookmarkIcon() {
  return (
    <svg aria-hidden width="16" height="16" fill="none" stroke="currentColor" strokeWidth="1.3">
      <path d="M4 2h8v12l-4-3-4 3z" />
    </svg>
  );
}
