import { holds, isElement, pathOf } from './dom.ts';

/** Where an overlay is rendered. */
export interface Place {
  container: Element | DocumentFragment | undefined;
  /** It goes in the top layer, where nothing around the container can cover or clip it. */
  isRaised?: boolean;
}

/** The outermost element of each of our portals. */
export const portalRoots: WeakSet<Node> = /* @__PURE__ */ new WeakSet();

/** These can be fullscreen, but show no children. */
const CHILDLESS = 'video,canvas,iframe,img';

/** The native dialogs and the fullscreen element, topmost last. The browser disables all outside that one. */
export function nativeModals(document: Document): Element[] {
  const dialogs = [...document.querySelectorAll('dialog[open]')].filter((dialog) => dialog.matches(':modal'));
  let fullscreen = document.fullscreenElement;
  while (fullscreen?.shadowRoot?.fullscreenElement) fullscreen = fullscreen.shadowRoot.fullscreenElement;
  // The browser does not tell their order, but the topmost has the focus.
  const rank = (modal: Element): number => Number(holds(modal, document.activeElement));
  return [fullscreen ?? [], dialogs].flat().sort((a, b) => rank(a) - rank(b));
}

/** The place for an overlay that belongs to `origin`: the body, unless it could not be seen or used there. */
export function placeFor(origin: Element): Place {
  const { ownerDocument } = origin;
  const modal = nativeModals(ownerDocument).at(-1);
  const usable = modal?.matches(CHILDLESS) ? undefined : modal;
  const container = pathOf(usable && !holds(usable, origin) ? usable : origin).find((node) =>
    // A shadow root has the stylesheet, and a native popover closes on a press outside itself.
    isElement(node) ? node === usable || (node.popover && !portalRoots.has(node)) : (node as ShadowRoot).host,
  ) as Place['container'];
  if (container || modal) return { container: container ?? ownerDocument.body, isRaised: true };
  // In the app's own document the primitive decides, as an app can set a container through its provider.
  return { container: ownerDocument === document ? undefined : ownerDocument.body };
}
