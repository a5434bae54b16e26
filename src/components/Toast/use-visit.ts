import { useCallback, useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';

const toastsIn = (region: HTMLElement): HTMLElement[] => [
  ...region.querySelectorAll<HTMLElement>('[data-toast]'),
];

/** Whether Tab would carry focus out of the region. */
function isAtEdge(region: HTMLElement, backward: boolean): boolean {
  const stops = [...region.querySelectorAll<HTMLElement>('[data-toast] *')].filter(
    (node) => node.tabIndex >= 0,
  );
  const active = document.activeElement;
  return backward ? active === stops[0] || active === toastsIn(region)[0] : active === stops.at(-1);
}

interface Visit {
  /** The hotkey has brought focus here, so any dialog's focus trap must stand aside. */
  isVisiting: boolean;
  /** Moves focus on from a toast that is closing. */
  moveOn: () => void;
  end: () => void;
}

/** The keyboard's way into the toasts, and back to where it was. */
export function useVisit(region: HTMLElement | null, hotkey: string): Visit {
  const [isVisiting, setIsVisiting] = useState(false);
  const returnTo = useRef<HTMLElement | null>(null);
  const end = useCallback(() => setIsVisiting(false), []);

  const goBack = useCallback(() => {
    returnTo.current?.focus({ preventScroll: true });
    if (region?.contains(document.activeElement)) (document.activeElement as HTMLElement).blur();
  }, [region]);

  const moveOn = useCallback(() => {
    const next = region && toastsIn(region).at(-1);
    if (next) next.focus();
    else goBack();
  }, [region, goBack]);

  useEffect(() => {
    if (!region) return undefined;

    const onKeyDown = (event: KeyboardEvent): void => {
      const isInside = region.contains(document.activeElement);
      const newest = toastsIn(region).at(-1);
      if (!newest || event.ctrlKey || event.altKey || event.metaKey || event.isComposing) return;
      if (event.key === hotkey && !isInside) {
        flushSync(() => setIsVisiting(true));
        newest.focus();
      } else if (!isInside) return;
      else if (event.key === 'Escape')
        document.activeElement?.closest('[data-toast]')?.querySelector<HTMLElement>('[data-close]')?.click();
      else if (
        event.key === hotkey ||
        (event.key === 'Tab' && isVisiting && isAtEdge(region, event.shiftKey))
      )
        goBack();
      else return;
      event.preventDefault();
      event.stopPropagation();
    };

    const onFocusIn = ({ relatedTarget }: FocusEvent): void => {
      if (!region.contains(relatedTarget as Node | null))
        returnTo.current = relatedTarget as HTMLElement | null;
    };

    // On the window, which hears Escape before an open dialog does.
    addEventListener('keydown', onKeyDown, true);
    region.addEventListener('focusin', onFocusIn);
    return () => {
      removeEventListener('keydown', onKeyDown, true);
      region.removeEventListener('focusin', onFocusIn);
    };
  }, [region, hotkey, isVisiting, goBack]);

  return { isVisiting, moveOn, end };
}
