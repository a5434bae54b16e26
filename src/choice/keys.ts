import type { KeyboardEvent } from 'react';

/** The enabled items of a group, in order, without those of a group inside it. */
export function itemsOf(root: Element): HTMLButtonElement[] {
  return [...root.querySelectorAll<HTMLButtonElement>('[data-choice]:not([disabled])')].filter(
    (item) => item.closest('[data-choices]') === root,
  );
}

export const isChosen = (item: Element): boolean => item.getAttribute('aria-checked') === 'true';

/**
 * Focuses the item that a key leads to, and returns it. The radio primitive does this a task later, and
 * chooses the item only if the key is still down by then.
 */
export function moveFocus(event: KeyboardEvent, loop: boolean): HTMLButtonElement | undefined {
  if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return undefined;
  const root = event.currentTarget;
  const items = itemsOf(root);
  // The root has focus after a press between the items, and in Safari after a press on one.
  const from =
    event.target === root
      ? Math.max(0, items.findIndex(isChosen))
      : items.indexOf(event.target as HTMLButtonElement);
  if (from < 0) return undefined;

  const right = getComputedStyle(root).direction === 'rtl' ? -1 : 1;
  const last = items.length - 1;
  const to = {
    ArrowDown: from + 1,
    ArrowUp: from - 1,
    ArrowRight: from + right,
    ArrowLeft: from - right,
    Home: 0,
    PageUp: 0,
    End: last,
    PageDown: last,
  }[event.key];
  if (to === undefined) return undefined;

  event.preventDefault();
  const item = loop ? items.at(to % items.length) : items[to];
  item?.focus();
  return item;
}
