import type { PointerEvent } from 'react';
import { listen, undoAll, viewOf } from '../../overlay/dom.ts';

/** How far a toast must be dragged sideways to go, in pixels. */
const DISTANCE = 60;

/** Lets a pressed toast follow the pointer sideways. Let go far enough, it is dismissed. */
export function watchSwipe(press: PointerEvent<HTMLElement>, dismiss: () => void): void {
  const { currentTarget: card, pointerId, clientX: start } = press;
  if (press.button !== 0 || (press.target as Element).closest('button,a,input,textarea')) return;
  const view = viewOf(card);
  let distance = 0;

  function end(isSwipe: boolean): void {
    stop();
    if (isSwipe) dismiss();
    else card.style.translate = '';
  }
  const stop = undoAll(
    listen(view, 'pointermove', (move) => {
      if (move.pointerId !== pointerId) return;
      // A mouse that drags over the text is selecting it.
      if (move.pointerType === 'mouse' && view.getSelection()?.type === 'Range') return end(false);
      distance = move.clientX - start;
      card.style.translate = `${distance}px`;
    }),
    listen(view, 'pointerup', () => end(Math.abs(distance) > DISTANCE)),
    listen(view, 'pointercancel', () => end(false)),
  );
}
