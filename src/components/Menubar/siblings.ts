import type { KeyboardEvent } from 'react';
import { findByKey, rowsIn } from '../../menu/rows.ts';

/** For each trigger, how to open its menu by keyboard. Their order comes from the DOM. */
export const openers: WeakMap<Element, () => void> = /* @__PURE__ */ new WeakMap();

/** Moves between the triggers, by the arrow keys, Home, End and first letters. */
export function moveAlongBar(event: KeyboardEvent<HTMLElement>, dir: 'ltr' | 'rtl', loop: boolean): void {
  const bar = event.currentTarget.closest('[role=menubar]');
  const keys: [string, string] = dir === 'rtl' ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
  if (bar && event.key !== ' ') findByKey(bar, event, loop, keys)?.focus();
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
  const triggers = rowsIn(trigger.closest('[role=menubar]') ?? trigger);
  const index = triggers.indexOf(trigger) + (dir === 'rtl' ? -step : step);
  const next = loop ? triggers.at(index % triggers.length) : triggers[index];
  event.preventDefault();
  if (next && next !== trigger) openers.get(next)?.();
}
