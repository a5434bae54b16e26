const isClosing = ({ effect, playState }: Animation): boolean =>
  playState === 'running' &&
  effect?.getTiming().iterations === 1 &&
  !!(effect as KeyframeEffect).target?.matches('[data-state=closed]');

/** Runs before each frame until sections have finished closing, and React has removed them. */
function whileClosing(element: Element, step: () => void, spareFrames = 3): void {
  requestAnimationFrame(() => {
    if (!element.isConnected) return;
    step();
    const left = element.ownerDocument.getAnimations?.().some(isClosing) ? 3 : spareFrames - 1;
    if (left) whileClosing(element, step, left);
  });
}

/** Keeps an element in view while a section above it closes. */
export function keepInView(element: Element): void {
  whileClosing(element, () => element.scrollIntoView?.({ block: 'nearest', behavior: 'instant' }));
}

/** Keeps an element where it is on the screen while a section above it closes, as far as scrolling can. */
export function holdInPlace(element: Element): void {
  const { top } = element.getBoundingClientRect();
  whileClosing(element, () => {
    for (let box = element.parentElement; box; box = box.parentElement) {
      const drift = element.getBoundingClientRect().top - top;
      if (drift > -1) return;
      box.scrollBy({ top: drift, behavior: 'instant' });
      // Scrolling the page behind a dialog would not move it.
      if (getComputedStyle(box).position === 'fixed') return;
    }
  });
}
