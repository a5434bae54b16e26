import { useEffect, useState, type RefObject } from 'react';

/**
 * Whether an anchor has been scrolled out of its box. The primitive's `hideWhenDetached` also counts the
 * window's edge, and would hide a popup, and so take its focus, when an on-screen keyboard covers the anchor.
 */
export function useDetached(anchor: RefObject<object | null>, isWanted: boolean): boolean {
  const [isDetached, setIsDetached] = useState(false);
  useEffect(() => {
    const element = anchor.current as Element | null;
    if (!isWanted || !element?.nodeType || typeof IntersectionObserver === 'undefined') return undefined;
    const observer = new IntersectionObserver(
      (entries) => {
        for (const { isIntersecting, boundingClientRect } of entries)
          setIsDetached(!isIntersecting && boundingClientRect.width > 0);
      },
      { root: element.ownerDocument, rootMargin: '99999px' },
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, [anchor, isWanted]);
  return isWanted && isDetached;
}
