const LEAST_MARGIN = 4;

/**
 * Right to left, the primitive measures an item-aligned list from the window's edge, but `right` counts
 * from the inner edge of a classic scrollbar. This corrects it before the first paint. Returns the undo.
 */
export function allowForScrollbar({ parentElement: wrapper }: HTMLElement): () => void {
  const frame = requestAnimationFrame(() => {
    if (!wrapper?.style.right) return;
    const right = parseFloat(wrapper.style.right);
    const scrollbar = innerWidth - right - wrapper.getBoundingClientRect().right;
    // Not by `right`, which the primitive sets again whenever it renders.
    wrapper.style.translate = `${Math.min(scrollbar, right - LEAST_MARGIN)}px`;
  });
  return () => cancelAnimationFrame(frame);
}
