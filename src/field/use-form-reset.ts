'use client';

import { useEffect, type RefObject } from 'react';
import { useLatest } from './use-latest.ts';

/**
 * Calls `onReset` when the form that owns the element is reset, unless the reset is cancelled. It runs
 * just before the browser restores native inputs.
 */
export function useFormReset(ref: RefObject<Element | null>, onReset: () => void): void {
  const latest = useLatest(onReset);

  useEffect(() => {
    // At the root, so that every handler that could cancel the reset has run.
    const root = ref.current?.getRootNode() ?? document;
    function listener(event: Event): void {
      const element = ref.current;
      const form = element && 'form' in element ? element.form : element?.closest('form');
      if (event.target === form && !event.defaultPrevented) latest.current();
    }
    root.addEventListener('reset', listener);
    return () => root.removeEventListener('reset', listener);
  }, [ref, latest]);
}
