'use client';

import { useSyncExternalStore } from 'react';
import { isoDate } from '../../locale/formats/iso-date.ts';

function today(): string | undefined {
  const now = new Date();
  return isoDate(now.getFullYear(), now.getMonth() + 1, now.getDate());
}

/** A tab that was left open overnight catches up when it is shown again. */
function subscribe(onChange: () => void): () => void {
  document.addEventListener('visibilitychange', onChange);
  return () => document.removeEventListener('visibilitychange', onChange);
}

/** The user's own date. The server cannot know it, so there and during hydration it is undefined. */
export function useToday(): string | undefined {
  return useSyncExternalStore(subscribe, today, () => undefined);
}
