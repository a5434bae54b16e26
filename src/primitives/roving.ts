function holdOthers(event: FocusEvent): void {
  const group = event.currentTarget as HTMLElement;
  const target = event.target as Node;
  if (target === group || target === document.activeElement) return;
  const others = [...group.querySelectorAll<HTMLElement>('[tabindex]:not([inert])')].filter(
    (item) => !item.contains(target),
  );
  for (const item of others) item.inert = true;
  queueMicrotask(() => others.forEach((item) => (item.inert = false)));
}

/**
 * A ref for a group with the primitives' roving focus. They focus one item after another until the global
 * `document` reports a move, which in a shadow root or an iframe it never does. There, this makes the other
 * items refuse focus until that loop is over.
 */
export function stopAtFirstItem(group: HTMLElement | null): () => void {
  group?.addEventListener('focusin', holdOthers);
  return () => group?.removeEventListener('focusin', holdOthers);
}
