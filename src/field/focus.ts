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
    if (control.contains((control.getRootNode() as Document).activeElement)) return;
  }
}
