import { useLayoutEffect, useRef, type RefObject } from 'react';
import type { MenuState, Opening } from '../../menu/state.ts';
import { viewOf } from '../../overlay/dom.ts';

type Anchor = NonNullable<Opening['anchor']>;

function middle(start: number, end: number, limit: number): number {
  const onScreen = (edge: number): number => Math.min(Math.max(edge, 0), limit);
  return (onScreen(start) + onScreen(end)) / 2;
}

/** The middle of as much of an element as is on screen. */
export function middleOf(element: Element): Anchor {
  return {
    getBoundingClientRect() {
      const { left, right, top, bottom } = element.getBoundingClientRect();
      const { innerWidth, innerHeight } = viewOf(element);
      return new DOMRect(middle(left, right, innerWidth), middle(top, bottom, innerHeight));
    },
  };
}

/** Where the menu sits: at the point that opened it or, opened by the app, in the middle of its trigger. */
export function useAnchor({ open, opening, trigger }: MenuState): RefObject<Anchor | null> {
  const anchor = useRef<Anchor>(null);
  useLayoutEffect(() => {
    if (!open) delete opening.current?.anchor;
    else anchor.current = opening.current?.anchor ?? middleOf(trigger.current ?? document.body);
  }, [open, opening, trigger]);
  return anchor;
}
