import type { KeyboardEvent } from 'react';

/** For each trigger, how to open its menu by keyboard. Their order comes from the DOM. */
export const openers: WeakMap<Element, () => void> = /* @__PURE__ */ new WeakMap();

/** Opens the menu beside this one, for a sideways arrow key that no submenu has used. */
export function openSibling(
  event: KeyboardEvent,
  trigger: Element | null,
  dir: 'ltr' | 'rtl',
  loop: boolean,
): void {
  const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
  if (!step || !trigger || !(event.target as Element).closest('[role=menu]')) return;
  const triggers = [
    ...(trigger
      .closest('[role=menubar]')
      ?.querySelectorAll('[aria-haspopup]:not([data-disabled],:disabled)') ?? []),
  ];
  const index = triggers.indexOf(trigger) + (dir === 'rtl' ? -step : step);
  const next = loop ? triggers.at(index % triggers.length) : triggers[index];
  event.preventDefault();
  if (next && next !== trigger) openers.get(next)?.();
}
