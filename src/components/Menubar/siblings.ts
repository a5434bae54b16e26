import type { KeyboardEvent } from 'react';

/** For each trigger, how to open its menu by keyboard. Their order comes from the DOM. */
export const openers: WeakMap<Element, () => void> = /* @__PURE__ */ new WeakMap();

function triggersBeside(trigger: Element): HTMLElement[] {
  const bar = trigger.closest('[role=menubar]');
  return [...(bar?.querySelectorAll<HTMLElement>('[aria-haspopup]:not([data-disabled],:disabled)') ?? [])];
}

/** Moves to the next trigger that starts with the typed character. */
export function focusByLetter(event: KeyboardEvent<HTMLElement>): void {
  if (!/^\S$/u.test(event.key) || event.ctrlKey || event.altKey || event.metaKey) return;
  const triggers = triggersBeside(event.currentTarget);
  [...triggers.slice(triggers.indexOf(event.currentTarget) + 1), ...triggers]
    .find(({ textContent }) => textContent.trim().toLowerCase().startsWith(event.key.toLowerCase()))
    ?.focus();
}

/** Opens the menu beside this one, for a sideways arrow key that no submenu has used. */
export function openSibling(
  event: KeyboardEvent,
  trigger: HTMLElement | null,
  dir: 'ltr' | 'rtl',
  loop: boolean,
): void {
  const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
  if (!step || !trigger || !(event.target as Element).closest('[role=menu]')) return;
  const triggers = triggersBeside(trigger);
  const index = triggers.indexOf(trigger) + (dir === 'rtl' ? -step : step);
  const next = loop ? triggers.at(index % triggers.length) : triggers[index];
  event.preventDefault();
  if (next && next !== trigger) openers.get(next)?.();
}
