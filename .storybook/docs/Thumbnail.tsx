import { useEffect, useState, type ReactElement, type ReactNode } from 'react';

const MARGIN = 28;
const LARGEST = 0.85;

/** Scales an element to fit its parent, whenever either changes size. */
function keepFitted(content: HTMLDivElement): () => void {
  const frame = content.parentElement ?? content;
  const observer = new ResizeObserver(() => {
    const across = (frame.clientWidth - MARGIN) / content.scrollWidth;
    const down = (frame.clientHeight - MARGIN) / content.offsetHeight;
    content.style.scale = String(Math.min(LARGEST, across, down));
  });
  observer.observe(content);
  observer.observe(frame);
  return () => observer.disconnect();
}

/** A small, inert picture of its children. They render only when scrolled near, as a page has dozens. */
export function Thumbnail({ children }: { children: ReactNode }): ReactElement {
  const [frame, setFrame] = useState<HTMLElement | null>(null);
  const [isNear, setIsNear] = useState(false);

  useEffect(() => {
    if (!frame || isNear) return undefined;
    const observer = new IntersectionObserver(
      (entries) => setIsNear(entries.some((entry) => entry.isIntersecting)),
      { root: document, rootMargin: '400px' },
    );
    observer.observe(frame);
    return () => observer.disconnect();
  }, [frame, isNear]);

  return (
    <div ref={setFrame} className="site-preview" inert>
      {isNear && <div ref={keepFitted}>{children}</div>}
    </div>
  );
}
