import { holds, type Undo } from './dom.ts';
import { hideFromScreenReaders } from './page.ts';
import { lockScroll } from './scroll-lock.ts';
import type { OpenLayer } from './types.ts';

interface Stack {
  /** The topmost is last. */
  layers: OpenLayer[];
  modal?: OpenLayer;
  unhide?: Undo;
  unlock?: Undo;
}

const stacks = /* @__PURE__ */ new WeakMap<Document, Stack>();

export const layersIn = (document: Document): OpenLayer[] => stacks.get(document)?.layers ?? [];

export function layersAbove(layer: OpenLayer): OpenLayer[] {
  const layers = layersIn(layer.root.ownerDocument);
  return layers.slice(layers.indexOf(layer) + 1);
}

export const topModal = (document: Document): OpenLayer | undefined =>
  layersIn(document).findLast(({ isModal }) => isModal);

export function isBehind(layer: OpenLayer | undefined, node: Node): boolean {
  return !!layer?.behind.some((element) => holds(element, node));
}

/** Makes the page match the topmost modal overlay, or frees it if there is none. */
function applyModality(stack: Stack, document: Document, opener?: Element): void {
  const modal = topModal(document);
  if (modal === stack.modal) return;
  stack.unhide?.();
  stack.unhide = modal && hideFromScreenReaders(modal.behind, opener);
  if (!stack.modal) stack.unlock = lockScroll(document);
  if (!modal) stack.unlock?.();
  stack.modal = modal;
}

/** Puts an overlay on top. Focus moves before the page is hidden, or a screen reader would lose its place. */
export function push(layer: OpenLayer, moveFocus: () => void, opener?: Element): Undo {
  const document = layer.root.ownerDocument;
  const stack = stacks.get(document) ?? { layers: [] };
  stacks.set(document, stack);

  // A force-mounted overlay is on the page before it opens.
  for (const lower of stack.layers) lower.behind = lower.behind.filter((element) => element !== layer.root);
  stack.layers = [...stack.layers, layer];
  moveFocus();
  applyModality(stack, document, opener);
  return () => {
    stack.layers = stack.layers.filter((other) => other !== layer);
    applyModality(stack, document);
  };
}
