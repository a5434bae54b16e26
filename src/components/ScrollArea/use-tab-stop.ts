import { useEffect, useState } from 'react';

const TABBABLE =
  ':is(a[href],button,input,select,textarea,summary,[tabindex]):not(:disabled,[tabindex="-1"])';

/**
 * Whether a scroller needs to be a tab stop: it overflows, and holds nothing that takes focus.
 * Chrome and Firefox apply this rule themselves, and Safari does not.
 */
export function useTabStop(scroller: HTMLElement | null): boolean {
  const [isStop, setIsStop] = useState(false);
  useEffect(() => {
    if (!scroller) return undefined;
    const observer = new ResizeObserver(() => {
      const overflows =
        scroller.scrollHeight > scroller.clientHeight || scroller.scrollWidth > scroller.clientWidth;
      setIsStop(overflows && !scroller.querySelector(TABBABLE));
    });
    for (const box of [scroller, ...scroller.children]) observer.observe(box);
    return () => observer.disconnect();
  }, [scroller]);
  return isStop;
}
