// An overlay can be in a shadow root or an iframe, so nothing here reads the global `document`.

export type Undo = () => void;

export const viewOf = (node: Node): Window & typeof globalThis => node.ownerDocument?.defaultView ?? window;

/** Not by `instanceof`, which fails for a node from an iframe. */
export const isElement = (node: Node): node is HTMLElement => node.nodeType === 1;

/** A node and its ancestors, nearest first, through shadow roots. */
export function pathOf(node: Node | null | undefined): Node[] {
  const path: Node[] = [];
  for (; node; node = node.parentNode ?? (node.nodeType === 11 ? (node as ShadowRoot).host : null))
    path.push(node);
  return path;
}

/** `contains`, through shadow roots. */
export function holds(outer: Node | null | undefined, node: Node | null | undefined): boolean {
  return !!outer && pathOf(node).includes(outer);
}

/** The element that an event began at, which `event.target` hides inside a shadow root. */
export const targetOf = (event: Event): HTMLElement => event.composedPath()[0] as HTMLElement;

/** What has focus in a node's document, or null if nothing has. */
export function focusedNear({ ownerDocument }: Element): HTMLElement | null {
  let focused = ownerDocument.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused === ownerDocument.body ? null : (focused as HTMLElement | null);
}

export function focus(element: HTMLElement | null | undefined): void {
  element?.focus({ preventScroll: true });
}

/** Adds a listener, by default for the capture phase, which a page's own handlers cannot stop. */
export function listen<Type extends keyof WindowEventMap>(
  target: EventTarget,
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
  options: AddEventListenerOptions = { capture: true },
): Undo {
  target.addEventListener(type, listener as EventListener, options);
  return () => target.removeEventListener(type, listener as EventListener, options);
}

export function undoAll(...undos: (Undo | false | undefined)[]): Undo {
  return () => undos.forEach((undo) => undo && undo());
}

type Handler<Detail> = ((event: CustomEvent<Detail>) => void) | undefined;

/** Sends one cancellable event to an app's handlers, and tells whether they let it through. */
export function ask<Detail>(target: Element, handlers: Handler<Detail>[], detail?: Detail): boolean {
  const event = new (viewOf(target).CustomEvent)('dozen', { cancelable: true, detail });
  // Dispatched, so that the event has a `target`.
  target.addEventListener('dozen', () => handlers.forEach((handler) => handler?.(event)), { once: true });
  return target.dispatchEvent(event);
}
