import { ask, focus, focusedNear, holds, pathOf, type Undo } from './dom.ts';
import { input } from './input.ts';
import { isCovered } from './outside.ts';
import { isBehind, layersIn, topModal } from './stack.ts';
import { tabStopsIn } from './tab-stops.ts';
import type { LayerOptions, OpenLayer } from './types.ts';

/** For each panel that has been open, where focus can go when it closes, best first. */
const openersOf = /* @__PURE__ */ new WeakMap<Node, HTMLElement[]>();

/** Whether a node is in an overlay that has closed, and is still on the page as it animates out. */
function isInClosed(node: Element): boolean {
  const open = layersIn(node.ownerDocument).map(({ panel }): Node => panel);
  return pathOf(node).some((each) => openersOf.has(each) && !open.includes(each));
}

/** What is opening an overlay now. Each is followed by what opened its own overlay, in case that closes. */
export function findOpeners(origin: Element, { trigger, prefersTrigger }: LayerOptions): HTMLElement[] {
  const own = trigger?.current as HTMLElement | null | undefined;
  return [prefersTrigger ? own : null, input.clicked, focusedNear(origin), own].flatMap((opener) =>
    opener ? [opener, ...pathOf(opener).flatMap((node) => openersOf.get(node) ?? [])] : [],
  );
}

/** Moves focus to the first of these that takes it. */
export function focusFirst(candidates: (HTMLElement | null | undefined)[]): boolean {
  return candidates.some((candidate) => {
    if (!candidate) return false;
    focus(candidate);
    return holds(candidate, focusedNear(candidate));
  });
}

/** Moves focus into an overlay that has just opened, unless something in it has taken focus already. */
export function enter({ panel, options }: OpenLayer, openers: HTMLElement[]): void {
  const { entry, onOpenAutoFocus } = options.current;
  openersOf.set(panel, openers);
  if (holds(panel, focusedNear(panel)) || !ask(panel, [onOpenAutoFocus])) return;
  const first = entry?.(panel);
  if (first === false) return;
  focusFirst([...(entry ? [first] : tabStopsIn(panel).filter((stop) => !stop.matches('a'))), panel]);
  const focused = focusedNear(panel);
  // As Tab would.
  if (focused?.matches('input')) (focused as HTMLInputElement).select();
}

/** Focuses the panel when the element that has focus is removed from it. */
export function keepFocus(layer: OpenLayer): Undo {
  const { panel } = layer;
  let timer: ReturnType<typeof setTimeout> | undefined;
  function check(): void {
    if (!focusedNear(panel) && panel.ownerDocument.hasFocus() && !isCovered(layer)) focus(panel);
  }
  const observer = new MutationObserver((changes) => {
    if (focusedNear(panel) || !changes.some(({ removedNodes }) => removedNodes.length > 0)) return;
    // Nothing has focus while it moves from one element to the next, either.
    clearTimeout(timer);
    timer = setTimeout(check);
  });
  observer.observe(panel, { childList: true, subtree: true });
  return () => {
    observer.disconnect();
    clearTimeout(timer);
  };
}

/** Gives focus back to what opened an overlay, unless it has moved on. Tells whether focus has a place. */
export function returnFocus({ panel, wasLeft }: OpenLayer): boolean {
  const focused = focusedNear(panel);
  if (wasLeft || (focused && !isInClosed(focused))) return true;
  // A caret that is left in the overlay jumps when that goes, and takes Orca's place in the page with it.
  const selection = panel.ownerDocument.getSelection();
  if (panel.contains(selection?.anchorNode ?? null)) selection?.empty();
  const modal = topModal(panel.ownerDocument);
  const openers = openersOf.get(panel)?.filter((opener) => !isInClosed(opener) && !isBehind(modal, opener));
  return focusFirst([...(openers ?? []), modal?.panel]);
}

/** Runs once React has finished, so that an overlay which replaces a closing one gets focus directly. */
export function afterClosing(run: () => void): void {
  // The rest of an Enter that closed the overlay would press the button that gets focus.
  if (input.key?.key === 'Enter' && !input.key.defaultPrevented) setTimeout(run);
  else queueMicrotask(run);
}
