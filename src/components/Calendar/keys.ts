import type { KeyboardEvent } from 'react';
import { add } from './days.ts';

/** The date that a key moves to from `date`, which is at `weekday` in its row. */
export function dateAfterKey(event: KeyboardEvent, date: string, weekday: number): string | undefined {
  if (event.altKey || event.ctrlKey || event.metaKey) return undefined;
  const right = getComputedStyle(event.currentTarget).direction === 'rtl' ? -1 : 1;
  const page = event.shiftKey ? 12 : 1;
  const duration = {
    ArrowLeft: { days: -right },
    ArrowRight: { days: right },
    ArrowUp: { days: -7 },
    ArrowDown: { days: 7 },
    Home: { days: -weekday },
    End: { days: 6 - weekday },
    PageUp: { months: -page },
    PageDown: { months: page },
  }[event.key];
  return duration && add(date, duration);
}
