import { holds, pathOf } from './dom.ts';
import { aboveAll } from './page.ts';
import { nativeModals, portalRoots } from './place.ts';
import { passedThrough } from './Portal.tsx';
import { isBehind, layersAbove } from './stack.ts';
import type { OpenLayer } from './types.ts';

export const isInPortal = (node: Node): boolean =>
  pathOf(node).some((each) => portalRoots.has(each) && !aboveAll.has(each));

/** Whether something modal is above the overlay, which then takes no notice of the user. */
export function isCovered(layer: OpenLayer): boolean {
  const modal = nativeModals(layer.root.ownerDocument).at(-1);
  return layersAbove(layer).some(({ isModal }) => isModal) || (!!modal && !holds(modal, layer.root));
}

/** Whether an element is neither part of the overlay, nor rendered from inside it, nor in a popup above it. */
export function isOutside(layer: OpenLayer, target: Element, event?: Event): boolean {
  const { site, root, backdrop, isModal } = layer;
  if (target === backdrop) return true;
  if (holds(root, target) || (event && passedThrough.get(event)?.includes(site))) return false;
  return holds(target, root) || isBehind(layer, target) || (!isModal && !!event && isInPortal(target));
}

/** Whether a popup that belongs to the overlay is open. A press outside then closes only that. */
export function hasOpenPopup(layer: OpenLayer): boolean {
  const { panel } = layer;
  return (
    layersAbove(layer).some(({ options }) => options.current.kind !== 'hint') ||
    // Another library's popup shows only by its trigger. What expands in place, as an accordion does, is none.
    [...panel.querySelectorAll('[aria-expanded=true][aria-controls]')].some((trigger) => {
      const popup = panel.ownerDocument.getElementById(trigger.getAttribute('aria-controls') ?? '');
      return popup && !panel.contains(popup);
    })
  );
}
