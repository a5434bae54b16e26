import { useCallback, useSyncExternalStore } from 'react';
import { focusedNear, listen, targetOf, undoAll, viewOf } from '../../overlay/dom.ts';

const EVENTS = [
  'pointerover',
  'pointerout',
  'pointerdown',
  'focusin',
  'focusout',
  'keydown',
  'visibilitychange',
];

/** What a mouse or pen is over. `:hover` would stick after a tap. */
let hovered: Node | null = null;

/** A click or tap also gives a toast focus, and that says nothing about whether it is still being read. */
let usesKeyboard = true;

function note(event: Event): void {
  const { type, pointerType } = event as PointerEvent;
  if (type === 'pointerdown' || type === 'keydown') usesKeyboard = type === 'keydown';
  else if (type.startsWith('pointer')) {
    const target = type === 'pointerover' && pointerType !== 'touch' ? (targetOf(event) as Element) : null;
    // The whole toast, as its text and icon are replaced when it changes.
    hovered = target?.closest?.('[data-toast]') ?? target;
  }
}

/**
 * Whether the toasts are being read, or cannot be seen. It is worked out on every render, because a
 * toast that is removed under the pointer or with focus sends no event.
 */
export function usePause(region: HTMLElement | null): boolean {
  const subscribe = useCallback(
    (update: () => void) => {
      // What happens within a shadow root is not all reported outside it.
      const scopes = region ? [viewOf(region), region.getRootNode()] : [];
      const onEvent = (event: Event): void => {
        note(event);
        update();
      };
      return undoAll(
        ...scopes.flatMap((scope) => EVENTS.map((type) => listen(scope, type as never, onEvent))),
      );
    },
    [region],
  );
  return useSyncExternalStore(
    subscribe,
    () =>
      !!region &&
      (region.ownerDocument.hidden ||
        region.contains(hovered) ||
        (usesKeyboard && region.contains(focusedNear(region)))),
  );
}
