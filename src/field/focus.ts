const FOCUSABLE =
  ':is(input:not([type=hidden]),button,select,textarea,[tabindex],[contenteditable]):not(:disabled,[aria-hidden=true])';

/** Focuses a control. In a group that is the chosen item, or else the first that takes focus. */
export function focusControl(control: Element | null | undefined): void {
  if (!control) return;
  const inside = [...control.querySelectorAll<HTMLElement>(FOCUSABLE)];
  const chosen = inside.filter((item) =>
    item.matches('[type=radio]:checked,[role=radio][aria-checked=true]'),
  );
  const own = control.matches(FOCUSABLE) ? [control as HTMLElement] : [];
  for (const candidate of [...own, ...chosen, ...inside]) {
    candidate.focus();
    if (control.contains(activeBeside(control))) return;
  }
}

/** What has focus in the same document or shadow root as an element. */
export function activeBeside(element: Element): Element | null {
  return (element.getRootNode() as Document).activeElement;
}
