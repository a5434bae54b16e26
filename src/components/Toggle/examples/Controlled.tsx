'use client';

import { Toggle } from 'dozen-ui';
import { useState } from 'react';

export default function Example(): React.JSX.Element {
  const [isSaved, setIsSaved] = useState(true);
  return (
    <Toggle aria-label="Bookmark" pressed={isSaved} onPressedChange={setIsSaved}>
      <BookmarkIcon />
    </Toggle>
  );
}

function BookmarkIcon() {
  return (
    <svg aria-hidden width="16" height="16" fill="none" stroke="currentColor" strokeWidth="1.3">
      <path d="M4 2h8v12l-4-3-4 3z" />
    </svg>
  );
}
