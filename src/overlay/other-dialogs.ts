// Another library's modal dialog or menu does not know of our overlays, even if it is a Radix primitive:
// each installed copy keeps a stack of its own (radix-ui/primitives#2597). Such a library watches the
// document, to take focus back, to cancel scrolling, and to close on a press outside.

import { holds, listen, pathOf, targetOf, undoAll, type Undo } from './dom.ts';
import { portalRoots } from './place.ts';

/** Whether a dialog or menu that is not ours shows beneath one of our portals. */
export function isOverOtherDialog(root: Element, isAboveAll?: boolean): boolean {
  return [...root.ownerDocument.querySelectorAll('[role$=dialog],[role=menu]')].some(
    (dialog) =>
      (isAboveAll || root.compareDocumentPosition(dialog) === Node.DOCUMENT_POSITION_PRECEDING) &&
      !pathOf(dialog).some((node) => portalRoots.has(node)) &&
      dialog.getClientRects().length > 0,
  );
}

/** Keeps what happens in a portal from reaching the document while it is over such a dialog. React hears it sooner. */
export function shield(root: Element, isAboveAll?: boolean): Undo {
  function stop(event: Event): void {
    const target = event.type === 'focusout' ? (event as FocusEvent).relatedTarget : targetOf(event);
    if (holds(root, target as Node) && isOverOtherDialog(root, isAboveAll)) event.stopPropagation();
  }
  return undoAll(
    ...(['focusin', 'focusout', 'pointerdown', 'wheel', 'touchmove'] as const).map((type) =>
      listen(root.ownerDocument.documentElement, type, stop, { passive: true }),
    ),
  );
}
