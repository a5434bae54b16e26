import type { PointerEvent } from 'react';
import { SLOP } from '../../menu/pointer.ts';

// Longer than Android's own long press, which arrives as a contextmenu event.
const LONG_PRESS_MS = 700;

let cancel: (() => void) | undefined;

/** iOS sends no contextmenu event for a long press, so this sends one if the finger or pen stays in place. */
export function watchLongPress({ target, clientX, clientY }: PointerEvent): void {
  // Nested triggers each see the press.
  cancel?.();
  const done = new AbortController();
  const options = { capture: true, signal: done.signal };
  const timer = setTimeout(
    () =>
      target.dispatchEvent(
        new MouseEvent('contextmenu', { bubbles: true, cancelable: true, clientX, clientY }),
      ),
    LONG_PRESS_MS,
  );
  const stop = (): void => {
    clearTimeout(timer);
    done.abort();
  };
  cancel = stop;
  for (const type of ['pointerdown', 'pointerup', 'pointercancel', 'contextmenu'])
    addEventListener(type, stop, options);
  addEventListener(
    'pointermove',
    (move) => Math.hypot(move.clientX - clientX, move.clientY - clientY) > SLOP && stop(),
    options,
  );
}
