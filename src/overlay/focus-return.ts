/** For each portal, the places where focus can go when it closes, best first. */
const openersOf = /* @__PURE__ */ new WeakMap<Element, HTMLElement[]>();

/** An overlay on its way out, or the page behind a modal one that is still open. */
const OUT_OF_USE = ':is([role=menu],[role$=dialog])[data-state=closed],[data-aria-hidden]';

function openersAround(start: Element | null): HTMLElement[] {
  for (let node = start; node; node = node.parentElement) {
    const openers = openersOf.get(node);
    if (openers) return openers;
  }
  return [];
}

/** An element, then what stands in for it once it is gone: its menu's trigger, or its overlay's opener. */
function trailFrom(element: Element | null | undefined): HTMLElement[] {
  if (!element || element === document.body) return [];
  const label = element.closest('[role=menu]')?.getAttribute('aria-labelledby');
  const trigger = label ? document.getElementById(label) : null;
  const isOutside = trigger && !element.closest('[role=menu]')?.contains(trigger);
  return [element as HTMLElement, ...(isOutside ? trailFrom(trigger) : []), ...openersAround(element)];
}

export function currentOpeners(): HTMLElement[] {
  if (typeof document === 'undefined') return [];
  // Safari does not focus a button that is clicked.
  const { event } = window;
  const clicked = event?.type === 'click' && event.target instanceof Element ? event.target : undefined;
  return [...new Set([clicked?.closest('button,a[href]'), document.activeElement].flatMap(trailFrom))];
}

export function rememberOpeners(portal: Element, openers: HTMLElement[]): void {
  openersOf.set(portal, openers);
}

/** For `onCloseAutoFocus`: leaves focus alone if it has moved on, as to a dialog that a menu item opened. */
export function keepMovedFocus(event: Event): void {
  if (document.activeElement && document.activeElement !== document.body) event.preventDefault();
}

/** For `onCloseAutoFocus`: focuses what opened the overlay, or the nearest thing to it that is still there. */
export function returnFocus(event: Event): void {
  keepMovedFocus(event);
  for (const opener of openersAround(event.target as Element)) {
    if (event.defaultPrevented) return;
    if (opener.closest(OUT_OF_USE)) continue;
    opener.focus({ preventScroll: true });
    keepMovedFocus(event);
  }
}
