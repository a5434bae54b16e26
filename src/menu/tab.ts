import type { KeyboardEvent } from 'react';

/** Whether this is a plain Tab in the menu itself, and not in an overlay that React nests inside it. */
export function isOwnTab(event: KeyboardEvent): boolean {
  return (
    event.key === 'Tab' &&
    !(event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) &&
    (event.target as Element).closest('[role=menu]') === event.currentTarget
  );
}

function focusAnything(element: HTMLElement): void {
  if (element.tabIndex < 0 && !element.hasAttribute('tabindex')) {
    element.tabIndex = -1;
    element.addEventListener('blur', () => element.removeAttribute('tabindex'), { once: true });
  }
  element.focus({ preventScroll: true });
}

/** A dialog's focus trap is paused until the menu has gone, so Tab from its last control wraps here. */
function wrapInDialog(event: KeyboardEvent, start: HTMLElement): void {
  const stops = [...(start.closest('[role$=dialog]')?.querySelectorAll<HTMLElement>('*') ?? [])].filter(
    (node) => node.tabIndex >= 0 && !node.matches(':disabled') && node.getClientRects().length > 0,
  );
  const onward = event.shiftKey ? Node.DOCUMENT_POSITION_PRECEDING : Node.DOCUMENT_POSITION_FOLLOWING;
  const isOnward = (node: Node): boolean =>
    !node.contains(start) && !!(start.compareDocumentPosition(node) & onward);
  if (stops.length === 0 || stops.some(isOnward)) return;
  event.preventDefault();
  stops.at(event.shiftKey ? -1 : 0)?.focus();
}

/** Lets the browser carry out a Tab as if it had been pressed on `start`. Shift+Tab stops on a menu's button. */
export function tabFrom(event: KeyboardEvent, start: HTMLElement): void {
  focusAnything(start);
  if (event.shiftKey) {
    if (!start.closest('[role=menubar]')) return event.preventDefault();
    // The bar is itself a tab stop, and steps aside only when it sees this key.
    start.dispatchEvent(new window.KeyboardEvent('keydown', { key: 'Tab', shiftKey: true, bubbles: true }));
  }
  wrapInDialog(event, start);
}
