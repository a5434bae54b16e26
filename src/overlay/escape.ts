import { isComposing } from '../field/composing.ts';
import { listen, targetOf, undoAll, viewOf, type Undo } from './dom.ts';
import { isOverOtherDialog } from './other-dialogs.ts';
import { isCovered, isInPortal, isOutside } from './outside.ts';
import { layersAbove } from './stack.ts';
import type { OpenLayer } from './types.ts';

const isEscape = (event: KeyboardEvent): boolean =>
  event.key === 'Escape' && !isComposing(event) && !event.defaultPrevented;

/** Asks the component to close on Escape, while it is the topmost. */
export function watchEscape(layer: OpenLayer): Undo {
  const { root, options } = layer;

  function onKeyDown(event: KeyboardEvent): void {
    if (!isEscape(event) || layersAbove(layer).length > 0 || isCovered(layer)) return;
    // Focus in another script's popup keeps the key there.
    if (!isOutside(layer, targetOf(event)) && !isInPortal(targetOf(event))) return;
    options.current.onEscapeKeyDown?.(event);
    if (event.defaultPrevented) return;
    // This also tells other libraries, and a native dialog, that the key is taken.
    event.preventDefault();
    options.current.onDismiss('escape');
  }

  // Other libraries listen on the document. We go before one that is beneath, and after one that may be above.
  return undoAll(
    listen(
      viewOf(root),
      'keydown',
      (event) => isEscape(event) && isOverOtherDialog(root) && onKeyDown(event),
    ),
    listen(root.ownerDocument.documentElement, 'keydown', onKeyDown),
  );
}
