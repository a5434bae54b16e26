import { useSyncExternalStore } from 'react';

const EVENTS = ['pointerover', 'pointerout', 'focusin', 'focusout', 'visibilitychange'];

/** What a mouse or pen is over. `:hover` would stick after a tap. */
let hovered: Node | null = null;

function subscribe(listener: () => void): () => void {
  const onEvent = (event: Event): void => {
    const { type, pointerType, target } = event as PointerEvent;
    if (type.startsWith('pointer'))
      hovered = type === 'pointerover' && pointerType !== 'touch' ? (target as Node) : null;
    listener();
  };
  for (const type of EVENTS) document.addEventListener(type, onEvent, true);
  return () => {
    for (const type of EVENTS) document.removeEventListener(type, onEvent, true);
  };
}

/**
 * Whether the toasts are being read, or cannot be seen. It is worked out on every render, because a
 * toast that is removed under the pointer or with focus sends no event.
 */
export function usePause(region: HTMLElement | null): boolean {
  return useSyncExternalStore(
    subscribe,
    () => document.hidden || !!region?.contains(hovered) || !!region?.contains(document.activeElement),
  );
}
