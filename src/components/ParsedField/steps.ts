import type { KeyboardEvent } from 'react';

/** How many steps a key stands for: one for an arrow, `page` for a page key, and none for any other. */
export function stepsFor({ key, altKey, ctrlKey, metaKey, shiftKey }: KeyboardEvent, page: number): number {
  const counts: Record<string, number> = { ArrowUp: 1, ArrowDown: -1, PageUp: page, PageDown: -page };
  return altKey || ctrlKey || metaKey || shiftKey ? 0 : (counts[key] ?? 0);
}
