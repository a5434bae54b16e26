// The directive makes this function a client reference, which a server component may use as a handler.
'use client';

import type { KeyboardEvent, SyntheticEvent } from 'react';

/** Stops a press before any handler hears of it. Other keys, such as Tab and Escape, go on. */
export function ignorePress(event: SyntheticEvent): void {
  const { key } = event as KeyboardEvent;
  const presses = event.currentTarget.ariaHasPopup ? /^(Enter| |ArrowUp|ArrowDown)$/ : /^(Enter| )$/;
  if (key && !presses.test(key)) return;
  event.preventDefault();
  event.stopPropagation();
}
