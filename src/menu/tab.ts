import type { KeyboardEvent } from 'react';
import { flushSync } from 'react-dom';
import { focus, holds, viewOf } from '../overlay/dom.ts';
import type { MenuState } from './state.ts';

function focusAnything(element: HTMLElement): void {
  if (element.tabIndex < 0 && !element.hasAttribute('tabindex')) {
    element.tabIndex = -1;
    element.addEventListener('blur', () => element.removeAttribute('tabindex'), { once: true });
  }
  focus(element);
}

/** Closes a list on Tab, and lets the browser carry the key out from the trigger. Shift+Tab stops on that. */
export function leaveOnTab(event: KeyboardEvent, menu: MenuState): void {
  const { key, altKey, ctrlKey, metaKey, shiftKey } = event;
  if (key !== 'Tab' || altKey || ctrlKey || metaKey || !event.currentTarget.contains(event.target as Node))
    return;
  const trigger = menu.trigger.current;
  const from = menu.opening.current?.from;
  flushSync(() => menu.setOpen(false));
  const start = from && holds(trigger, from) ? from : trigger;
  if (!start) return;
  focusAnything(start);
  if (!shiftKey) return;
  if (!start.closest('[role=menubar]')) return event.preventDefault();
  // The bar is itself a tab stop, and steps aside only when it sees this key.
  start.dispatchEvent(new (viewOf(start).KeyboardEvent)('keydown', { key, shiftKey, bubbles: true }));
}
