import type { MouseEvent } from 'react';

const CONTROL =
  'a[href],button,input,select,textarea,label,summary,audio,video,dialog,[popover],[contenteditable],[tabindex],[role=button],[role=link],[role^=menu],[role=option],.dz-DataTable-Controls';

/** Whether a click is on the row itself: not on a control, not in an overlay, and not the end of selecting text. */
export function isRowClick({ target, currentTarget: row, defaultPrevented }: MouseEvent): boolean {
  // React passes a click in a portal up to the row that opened it, though the row does not contain it.
  if (defaultPrevented || (target as Element).closest(CONTROL) !== row) return false;
  const selection = row.ownerDocument.getSelection();
  return !(selection?.type === 'Range' && row.contains(selection.focusNode));
}

/** The next row with an action, in the direction of an arrow key. */
export function rowBeside(row: Element, key: string): HTMLElement | undefined {
  const side = key === 'ArrowUp' ? 'previousElementSibling' : 'nextElementSibling';
  let next = row[side];
  while (next && !next.matches('[tabindex]')) next = next[side];
  return (next ?? undefined) as HTMLElement | undefined;
}
