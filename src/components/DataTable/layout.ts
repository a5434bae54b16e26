import type { CSSProperties } from 'react';
import type { Translate } from '../../locale/use-texts.ts';
import { pinned } from './DataTable.css.ts';

/** What the header and every row have in common. */
export interface Layout {
  selectable: boolean;
  expandable: boolean;
  pinFirstColumn: boolean;
  /** Whether rows come and go as the table scrolls, so that their content must not move the columns. */
  isVirtual: boolean;
  locale: string;
  t: Translate<'dataTable'>;
}

interface Placement {
  className?: string;
  style?: CSSProperties;
}

/** A cell that asks for no width of its own, so that the header alone decides. */
export const CLIPPED: CSSProperties = { maxWidth: 0, overflow: 'hidden', textOverflow: 'ellipsis' };

/** The controls before the first column share one cell, whose width is known so that a pinned column can follow it. */
function controlsWidth({ selectable, expandable }: Layout): string {
  return `calc(${(+selectable + +expandable) * 1.75 + 0.5}rem * var(--scaling))`;
}

export const hasControls = ({ selectable, expandable }: Layout): boolean => selectable || expandable;

export function placeControls(layout: Layout): Placement {
  const width = controlsWidth(layout);
  return {
    className: `dz-DataTable-Controls${layout.pinFirstColumn ? ` ${pinned}` : ''}`,
    style: { width, minWidth: width, padding: 0, insetInlineStart: 0 },
  };
}

export function placeColumn(layout: Layout, index: number, style?: CSSProperties): Placement {
  if (!layout.pinFirstColumn || index > 0) return { style };
  const insetInlineStart = hasControls(layout) ? controlsWidth(layout) : 0;
  return { className: pinned, style: { ...style, position: undefined, insetInlineStart } };
}

export function scrollerStyle({ pinFirstColumn, isVirtual }: Layout): CSSProperties {
  return {
    // The padding keeps a control that takes focus out from under the pinned column.
    ...(pinFirstColumn && { isolation: 'isolate', scrollPaddingInlineStart: '50%' }),
    // The browser would move the scroll position to follow rows that come and go.
    ...(isVirtual && { overflowAnchor: 'none' }),
    // A panel's blur is as large as the whole table, not as the part that shows.
    ...((isVirtual || pinFirstColumn) && { '--backdrop-filter-panel': 'none' }),
  };
}
