import type { PointerEvent } from 'react';
import type { Opening } from './state.ts';

/** How far a pointer may wander, in pixels, and still count as held in place. */
export const SLOP = 10;

/** Whether letting go only ends the press that opened the menu, and must not choose the item under it. */
export function endsOpeningPress(
  { clientX, clientY, timeStamp }: PointerEvent,
  press: Opening['press'],
): boolean {
  return !!press && (timeStamp < press.chooseFrom || Math.hypot(clientX - press.x, clientY - press.y) < SLOP);
}

/**
 * Whether the pointer has left an item only because the list scrolled or a submenu opened under it.
 * The primitive would take focus back to the panel, which loses the keyboard's place.
 */
export function leftAtRest({ currentTarget: item, relatedTarget }: PointerEvent): boolean {
  const submenu = document.getElementById(item.getAttribute('aria-controls') ?? '');
  return (
    item !== document.activeElement || (relatedTarget instanceof Node && !!submenu?.contains(relatedTarget))
  );
}

/** A touch outside closes a modal menu at once, so the click that follows would reach the page behind. */
export function swallowTap(): void {
  const done = new AbortController();
  const options = { capture: true, signal: done.signal };
  const swallow = (event: MouseEvent): void => {
    if (event.detail === 0) return;
    event.preventDefault();
    event.stopPropagation();
  };
  for (const type of ['mousedown', 'click'] as const) addEventListener(type, swallow, options);
  for (const type of ['click', 'pointerdown', 'pointercancel'])
    addEventListener(type, () => done.abort(), options);
}
