import { useEffect, useRef, type FocusEvent, type KeyboardEvent } from 'react';
import { flushSync } from 'react-dom';
import { useCallbackRef } from '../primitives/internal.ts';
import type { MenuState } from './state.ts';
import { isOwnTab, tabFrom } from './tab.ts';

/** One spell of being open. */
interface Visit {
  returnTo: HTMLElement | null;
  lastFocused: Element | null;
  /** The user has sent focus somewhere else. */
  left?: boolean;
}

interface Options {
  /** Focus returns to what had it before, as the trigger of a context menu is only an area. */
  toPrevious: boolean;
  /** The app has an `onCloseAutoFocus`, which decides once the menu has gone. */
  waits: boolean;
}

interface MenuFocus {
  onFocus: (event: FocusEvent) => void;
  onTab: (event: KeyboardEvent) => void;
  leave: () => void;
  restore: () => void;
}

/**
 * Moves focus as a menu opens and closes. The primitive does so as it mounts and unmounts, which is
 * late after an exit animation and never happens under `forceMount`.
 */
export function useMenuFocus(menu: MenuState, content: HTMLElement | null, options: Options): MenuFocus {
  const visit = useRef<Visit>(undefined);

  const enter = useCallbackRef((panel: HTMLElement) => {
    const previous = document.activeElement as HTMLElement | null;
    // Something in the menu, such as a search field, may have taken focus for itself.
    const taken = panel.contains(previous);
    visit.current = {
      returnTo: options.toPrevious && !taken ? previous : menu.trigger.current,
      lastFocused: previous,
    };
    const { entry, ...opening } = menu.opening.current ?? {};
    Object.assign(menu.opening, { current: opening });
    if (taken) return;
    const items = [...panel.querySelectorAll<HTMLElement>('[role^=menuitem]:not([aria-disabled=true])')];
    ((entry && items.at(entry === 'last' ? -1 : 0)) ?? panel).focus({ preventScroll: true });
  });

  function restore(): void {
    const { activeElement, body } = document;
    if (!visit.current || visit.current.left || menu.open) return;
    // Focus may have moved on, as to a dialog that an item opened.
    if (activeElement === body || activeElement === visit.current.lastFocused)
      visit.current.returnTo?.focus({ preventScroll: true });
  }

  function leave(): void {
    if (visit.current) visit.current.left = true;
  }

  const exit = useCallbackRef(() => {
    if (menu.replaced) leave();
    else if (!options.waits) restore();
  });

  useEffect(() => {
    if (!menu.open) exit();
    else if (content) enter(content);
  }, [menu.open, content, enter, exit]);

  return {
    restore,
    leave,
    onFocus({ target }) {
      if (visit.current) visit.current.lastFocused = target;
    },
    onTab(event) {
      if (!isOwnTab(event)) return;
      // The primitive would cancel the key.
      event.stopPropagation();
      leave();
      flushSync(() => menu.setOpen(false));
      const trigger = menu.trigger.current;
      const previous = visit.current?.returnTo ?? null;
      const start = trigger?.contains(previous) ? previous : trigger;
      if (start) tabFrom(event, start);
    },
  };
}
