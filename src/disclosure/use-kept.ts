'use client';

import { useLayoutEffect, useRef, useState, type Ref } from 'react';
import { activeBeside } from '../field/focus.ts';
import { closedContents } from '../field/reveal.ts';
import { useCallbackRef, useComposedRefs } from '../primitives/internal.ts';
import { keepInView } from './scroll.ts';

export interface KeepMountedProps {
  /**
   * Keeps the content in the page, hidden, while it is closed. Its fields keep their values and are
   * submitted, and it opens when a submit finds the first invalid field in it.
   * @default false
   */
  keepMounted?: boolean;
}

/**
 * Opens hidden content when validation needs a field in it. Returns the content's ref.
 *
 * An `invalid` event does not say whether its field will be reported: every invalid field gets one,
 * and a silent `checkValidity()` fires them too. So the event only unhides the content until the next
 * frame. If the browser then moves focus into it, it opens.
 */
export function useKept(
  ref: Ref<HTMLDivElement> | undefined,
  isClosed: boolean,
  onOpen: () => void,
): Ref<HTMLDivElement> {
  const [content, setContent] = useState<HTMLElement | null>(null);
  const requestOpen = useCallbackRef(onOpen);
  const wasRequested = useRef(false);

  useLayoutEffect(() => {
    if (!content) return undefined;
    const focused = (): Element | null => {
      const activeElement = activeBeside(content);
      return content.contains(activeElement) ? activeElement : null;
    };
    if (!isClosed) {
      const field = wasRequested.current && focused();
      wasRequested.current = false;
      if (field) {
        // It is showing already, and must not slide open from nothing.
        for (const animation of content.getAnimations?.() ?? []) animation.cancel();
        keepInView(field);
      }
      return undefined;
    }

    let frame = 0;
    // A root that a router controls opens late, so the content stays for as long as it has focus.
    const hideAgain = (): void => {
      frame = focused() ? requestAnimationFrame(hideAgain) : 0;
      if (frame) return;
      content.hidden = true;
      wasRequested.current = false;
    };
    const unhide = (): void => {
      content.hidden = false;
      frame ||= requestAnimationFrame(hideAgain);
    };
    const open = (): void => {
      if (!frame || wasRequested.current) return;
      wasRequested.current = true;
      requestOpen();
    };

    closedContents.set(content, { unhide, open });
    content.addEventListener('invalid', unhide, true);
    content.addEventListener('focus', open, true);
    return () => {
      cancelAnimationFrame(frame);
      closedContents.delete(content);
      content.removeEventListener('invalid', unhide, true);
      content.removeEventListener('focus', open, true);
    };
  }, [content, isClosed, requestOpen]);

  return useComposedRefs(ref, setContent);
}
