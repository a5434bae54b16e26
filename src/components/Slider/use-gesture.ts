'use client';

import { useRef, type DOMAttributes, type PointerEvent } from 'react';

/** How far a finger moves along the track before it is taken to be dragging, in pixels. */
const SLOP = 8;

type Handlers = Pick<
  DOMAttributes<HTMLElement>,
  'onPointerDown' | 'onPointerMove' | 'onPointerUp' | 'onPointerCancel'
>;

interface Options extends Handlers {
  isVertical: boolean;
  change: (values: number[]) => void;
  commit: (values: number[]) => void;
}

interface Touch {
  start: { along: number; across: number };
  /** What the values become if this is a tap. */
  values?: number[];
}

/**
 * The primitive moves a thumb at any press. These props for its root leave out the other mouse buttons,
 * and hold a touch back until it proves to be a tap or a drag, and not the start of a scroll.
 */
export function useGesture({
  isVertical,
  change,
  commit,
  ...own
}: Options): Handlers & { onValueChange: Options['change'] } {
  const undecided = useRef<Touch>(undefined);
  const place = ({ clientX, clientY }: PointerEvent): Touch['start'] =>
    isVertical ? { along: clientY, across: clientX } : { along: clientX, across: clientY };

  return {
    onValueChange(values) {
      if (undecided.current) undecided.current.values = values;
      else change(values);
    },
    onPointerDown(event) {
      own.onPointerDown?.(event);
      // On a Mac, a click with Control is a right click.
      if (event.button || event.ctrlKey) event.preventDefault();
      const canScroll = event.pointerType === 'touch' || event.pointerType === 'pen';
      undecided.current = canScroll ? { start: place(event) } : undefined;
    },
    onPointerMove(event) {
      own.onPointerMove?.(event);
      const start = undecided.current?.start;
      const { along, across } = place(event);
      if (start && Math.abs(along - start.along) > Math.max(SLOP, Math.abs(across - start.across)))
        undecided.current = undefined;
    },
    onPointerUp(event) {
      own.onPointerUp?.(event);
      const values = undecided.current?.values;
      undecided.current = undefined;
      if (!values) return;
      change(values);
      commit(values);
    },
    // The browser has taken the touch for a scroll.
    onPointerCancel(event) {
      own.onPointerCancel?.(event);
      undecided.current = undefined;
    },
  };
}
