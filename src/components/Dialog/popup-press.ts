import type { PointerEvent } from 'react';

// A menu or popover that is not modal lets the press that closes it through, and the dialog around
// would close too. The dialog decides on the click, by which time the popup has gone.

const presses = /* @__PURE__ */ new WeakSet<Event>();

/** Call as a press starts on the backdrop. */
export function notePopup({ currentTarget: backdrop, nativeEvent }: PointerEvent): void {
  for (const trigger of backdrop.querySelectorAll('[aria-expanded=true][aria-controls]')) {
    const popup = backdrop.ownerDocument.getElementById(trigger.getAttribute('aria-controls') ?? '');
    // What expands in place, such as an accordion, is no popup.
    if (popup && !backdrop.contains(popup)) presses.add(nativeEvent);
  }
}

/** Keeps the dialog open if this press began while a popup was. */
export function leaveToPopup(event: CustomEvent<{ originalEvent: Event }>): void {
  if (presses.has(event.detail.originalEvent)) event.preventDefault();
}
