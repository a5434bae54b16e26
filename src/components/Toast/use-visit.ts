import { useCallback, useEffect, useRef } from 'react';
import { focus, focusedNear, listen, undoAll, viewOf } from '../../overlay/dom.ts';
import { tabStopsIn } from '../../overlay/tab-stops.ts';

const toastsIn = (region: HTMLElement): HTMLElement[] => [
  ...region.querySelectorAll<HTMLElement>('[data-toast]'),
];

/** Whether Tab would carry focus out of the region. */
function isAtEdge(region: HTMLElement, backward: boolean): boolean {
  const stops = toastsIn(region).flatMap(tabStopsIn);
  const focused = focusedNear(region);
  return backward ? focused === stops[0] || focused === toastsIn(region)[0] : focused === stops.at(-1);
}

/** The keyboard's way into the toasts, and back to where it was. Returns what moves focus on from a toast that closes. */
export function useVisit(region: HTMLElement | null, hotkey: string): () => void {
  const cameFrom = useRef<HTMLElement | null>(null);

  const goBack = useCallback(() => {
    focus(cameFrom.current);
    if (region?.contains(focusedNear(region))) focusedNear(region)?.blur();
  }, [region]);

  useEffect(() => {
    if (!region) return undefined;
    // After the hotkey, Tab past the last toast goes back. After a Tab into them, it goes on as usual.
    let cameByHotkey = false;

    const onKeyDown = (event: KeyboardEvent): void => {
      const { key, shiftKey } = event;
      const focused = focusedNear(region);
      const isInside = region.contains(focused);
      const newest = toastsIn(region).at(-1);
      if (!newest || event.ctrlKey || event.altKey || event.metaKey || event.isComposing) return;
      if (!isInside) {
        cameByHotkey = key === hotkey;
        if (!cameByHotkey) return;
        newest.focus();
      } else if (key === 'Escape')
        focused?.closest('[data-toast]')?.querySelector<HTMLElement>('[data-close]')?.click();
      else if (key === hotkey || (key === 'Tab' && cameByHotkey && isAtEdge(region, shiftKey))) goBack();
      else return;
      event.preventDefault();
      event.stopPropagation();
    };

    return undoAll(
      // On the window, which hears Escape before an open dialog does.
      listen(viewOf(region), 'keydown', onKeyDown),
      listen(region, 'focusin', ({ relatedTarget }) => {
        if (!region.contains(relatedTarget as Node | null))
          cameFrom.current = relatedTarget as HTMLElement | null;
      }),
    );
  }, [region, hotkey, goBack]);

  return useCallback(() => {
    const next = region && toastsIn(region).at(-1);
    if (next) next.focus();
    else goBack();
  }, [region, goBack]);
}
