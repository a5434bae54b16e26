import { isElement, listen, pathOf, targetOf, undoAll, viewOf, type Undo } from './dom.ts';

/** iOS lets a finger scroll a page whose overflow is hidden, unless the move is cancelled. */
function cancelPageScroll(event: TouchEvent): void {
  const target = targetOf(event);
  const canScroll = pathOf(target)
    .filter(isElement)
    .some(
      (element) =>
        !element.matches('html,body') &&
        (element.scrollHeight > element.clientHeight || element.scrollWidth > element.clientWidth) &&
        /auto|scroll/.test(getComputedStyle(element).overflow),
    );
  const isEditing = target.matches('input,textarea') || viewOf(target).getSelection()?.type === 'Range';
  if (event.touches.length === 1 && event.cancelable && !canScroll && !isEditing) event.preventDefault();
}

/**
 * Stops a page from scrolling, and keeps its scrollbar's space so that nothing moves. It does so with a
 * constructed stylesheet, which needs no nonce and shares no attribute or style with other libraries' locks.
 */
export function lockScroll(document: Document): Undo | undefined {
  // jsdom has none.
  if (!document.adoptedStyleSheets) return undefined;
  const root = document.documentElement;
  const view = viewOf(root);
  const { overflow, scrollbarGutter } = view.getComputedStyle(root);
  const hasScrollbar = view.innerWidth > root.clientWidth && scrollbarGutter === 'auto';

  const sheet = new view.CSSStyleSheet();
  // The viewport takes its overflow from the body, unless the root has one.
  sheet.insertRule(`${overflow === 'visible' ? 'body' : 'html'}{overflow:hidden!important}`);
  if (hasScrollbar) sheet.insertRule('html{scrollbar-gutter:stable!important}');
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  return undoAll(listen(view, 'touchmove', cancelPageScroll, { passive: false }), () => {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet);
  });
}
