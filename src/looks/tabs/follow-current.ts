/** What shows of the next item, so that the row is seen to go on. */
const PEEK = 32;

const CURRENT = '[aria-selected=true],[aria-checked=true],[aria-current]:not([aria-current=false])';

/** How far to scroll so that the span from `start` to `end` lies between `from` and `to`. */
const distance = (start: number, end: number, from: number, to: number): number =>
  start < from ? start - from - PEEK : end > to ? Math.min(end - to + PEEK, start - from) : 0;

/** A ref for a row that scrolls, which keeps its current item in view. The page is never scrolled. */
export function followCurrent(row: HTMLElement | null): (() => void) | undefined {
  if (!row) return undefined;
  let shown: Element | null = null;

  const show = (): void => {
    shown = row.querySelector(CURRENT);
    if (!shown) return;
    const item = shown.getBoundingClientRect();
    const view = row.getBoundingClientRect();
    row.scrollLeft += distance(item.left, item.right, view.left, view.right);
    row.scrollTop += distance(item.top, item.bottom, view.top, view.bottom);
  };

  // This one also reports when the row is first laid out.
  const size = new ResizeObserver(show);
  size.observe(row);
  // A router's link marks itself as current without the row rendering again.
  const marks = new MutationObserver(() => row.querySelector(CURRENT) === shown || show());
  marks.observe(row, {
    subtree: true,
    childList: true,
    attributeFilter: ['aria-selected', 'aria-checked', 'aria-current'],
  });
  return () => {
    size.disconnect();
    marks.disconnect();
  };
}
