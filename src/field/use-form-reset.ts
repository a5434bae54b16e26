'use client';

import { useEffect, type RefObject } from 'react';
import { afterHandlers } from './after-handlers.ts';
import { useLatest } from './use-latest.ts';

/**
 * Calls `onReset` when the form that owns the element is reset, unless the reset is cancelled. It runs
 * just before the browser restores native inputs.
 */
export function useFormReset(ref: RefObject<Element | null>, onReset: () => void): void {
  const latest = useLatest(onReset);

  useEffect(
    () =>
      afterHandlers(ref.current?.getRootNode() ?? document, 'reset', (event) => {
        const element = ref.current;
        const form = element && 'form' in element ? element.form : element?.closest('form');
        if (event.target === form && !event.defaultPrevented) latest.current();
      }),
    [ref, latest],
  );
}
