import type { PointerEvent } from 'react';
import { listen, undoAll, viewOf } from '../../overlay/dom.ts';
import { hasMoved } from '../../overlay/input.ts';

// Longer than Android's own long press, which arrives as a contextmenu event.
const LONG_PRESS_MS = 700;

let cancel: (() => void) | undefined;

/** iOS sends no contextmenu event for a long press, so this sends one if the finger or pen stays in place. */
export function watchLongPress({ target, clientX, clientY }: PointerEvent): void {
  // Nested triggers each see the press.
  cancel?.();
  const view = viewOf(target as Node);
  const init = { bubbles: true, cancelable: true, composed: true, clientX, clientY };
  const timer = setTimeout(
    () => target.dispatchEvent(new view.MouseEvent('contextmenu', init)),
    LONG_PRESS_MS,
  );
  const stop = undoAll(
    () => clearTimeout(timer),
    listen(view, 'pointermove', (move) => hasMoved(init, move) && stop()),
    ...(['pointerdown', 'pointerup', 'pointercancel', 'contextmenu'] as const).map((type) =>
      listen(view, type, () => stop()),
    ),
  );
  cancel = stop;
}
