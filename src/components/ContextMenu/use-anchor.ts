import { useLayoutEffect, useRef, type RefObject } from 'react';
import type { MenuState, Opening } from '../private/menu/state.ts';

type Anchor = NonNullable<Opening['anchor']>;

/** Where the menu sits: at the point that opened it or, opened by the app, in the middle of its trigger. */
export function useAnchor({ open, opening, trigger }: MenuState): RefObject<Anchor | null> {
  const anchor = useRef<Anchor>(null);
  useLayoutEffect(() => {
    if (!open) {
      delete opening.current?.anchor;
      return;
    }
    anchor.current = opening.current?.anchor ?? {
      getBoundingClientRect() {
        const { x, y, width, height } = trigger.current?.getBoundingClientRect() ?? new DOMRect();
        return new DOMRect(x + width / 2, y + height / 2);
      },
    };
  }, [open, opening, trigger]);
  return anchor;
}
