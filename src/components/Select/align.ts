import { viewOf } from '../../overlay/dom.ts';

/** The least gap from the window's edges, in pixels. */
const MARGIN = 10;

/** Near an edge of the window the list keeps this many rows, and slides away from the trigger. */
const LEAST_ROWS = 5;

export interface Alignment {
  sideOffset: number;
  alignOffset: number;
  style: { minWidth: string; height: number };
}

/**
 * Scrolls a list to its chosen row, and gives the offsets from the trigger's lower corner that lay the
 * row's text over the trigger's. The list is as tall as the window and its own `maxHeight` allow.
 */
export function alignRow(
  panel: HTMLElement,
  row: HTMLElement,
  trigger: HTMLElement,
  value: Element,
): Alignment {
  const list = panel.firstElementChild as HTMLElement;
  const zoom = panel.currentCSSZoom ?? 1;
  const [own, button, text, shown] = [panel, trigger, row.lastElementChild ?? row, value].map((element) =>
    element.getBoundingClientRect(),
  ) as [DOMRect, DOMRect, DOMRect, DOMRect];

  const rowBox = row.getBoundingClientRect();
  const rowMiddle = rowBox.top + rowBox.height / 2 - own.top + list.scrollTop * zoom;
  const buttonMiddle = button.top + button.height / 2;
  /** How much of `length` shows in `room`. The row is never cut, nor the padding beside a first or last row. */
  const shownOf = (length: number, room: number): number =>
    length < rowBox.height ? length : Math.min(length, Math.max(room, rowBox.height / 2));
  const above = shownOf(rowMiddle, buttonMiddle - MARGIN);
  const whole = own.height + (list.scrollHeight - list.clientHeight) * zoom;
  const below = shownOf(whole - rowMiddle, viewOf(panel).innerHeight - MARGIN - buttonMiddle);
  const height = Math.min(own.height, Math.max(above + below, rowBox.height * LEAST_ROWS));
  const wanted = Math.max(rowBox.height / 2, Math.min(above, Math.max(height - below, height / 2)));

  // Set at once, as the list cannot scroll until it has its height.
  panel.style.height = `${height / zoom}px`;
  list.scrollTop = (rowMiddle - wanted) / zoom;

  const isRtl = getComputedStyle(panel).direction === 'rtl';
  const overhang = isRtl
    ? own.right - text.right - (button.right - shown.right)
    : text.left - own.left - (shown.left - button.left);
  return {
    sideOffset: -(button.height / 2 + rowMiddle - list.scrollTop * zoom),
    alignOffset: -overhang,
    style: { minWidth: `min(${(button.width + overhang) / zoom}px, 100vw - 20px)`, height: height / zoom },
  };
}
