import type { ReactElement } from 'react';
import type { HeightProps, PaddingProps, WidthProps } from '../../props/layout-props.ts';
import { displayRule, heightRules, paddingRules, widthRules } from '../../props/layout.ts';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import type { Responsive } from '../../props/responsive.ts';
import type { PropRules } from '../../props/rule.ts';
import type { Variant } from '../../props/variants.ts';
import {
  body,
  cell,
  columnHeader,
  header,
  hoverable,
  row,
  stickyHeader,
  table,
  tableRoot,
} from './Table.css.ts';

export interface RootProps extends NativeProps<'div'>, HeightProps, MarginProps {
  /**
   * The padding of the cells and the text size.
   * @default '2'
   */
  size?: Variant<typeof tableRoot, 'size'>;
  /**
   * Sets the table on a panel, or straight on the page.
   * @default 'ghost'
   */
  variant?: Variant<typeof tableRoot, 'variant', 'Table'>;
  /** Whether columns take their width from all their content, or from the first row. */
  layout?: Variant<typeof tableRoot, 'layout'>;
  /** Tints the row under the pointer. */
  hoverable?: boolean;
  /** Keeps the header in view as the rows scroll. The table is then no taller than the window, or than `maxHeight`. */
  stickyHeader?: boolean;
}

export interface HeaderProps extends NativeProps<'thead'> {}

export interface BodyProps extends NativeProps<'tbody'> {}

export interface RowProps extends NativeProps<'tr'> {
  /** Places the content of the cells in the height of the row. */
  align?: Variant<typeof row, 'align'>;
  /** Tints the row, and marks it as selected for screen readers. */
  selected?: boolean;
}

interface CellOwnProps extends WidthProps, PaddingProps {
  /** Places the content in the width of the cell. */
  justify?: Variant<typeof cell, 'justify'>;
  /** Hides the cell, as for a column that a narrow screen does without. */
  display?: Responsive<'none' | 'table-cell'>;
}

export interface CellProps extends NativeProps<'td', 'width'>, CellOwnProps {}

export interface ColumnHeaderCellProps extends NativeProps<'th'>, CellOwnProps {}

export interface RowHeaderCellProps extends NativeProps<'th'>, CellOwnProps {}

const rootRules: PropRules<'hoverable' | 'stickyHeader'> = {
  hoverable: { resolve: (on) => (on ? ` ${hoverable}` : '') },
  stickyHeader: { resolve: (on) => (on ? ` ${stickyHeader}` : '') },
};

const resolveRoot = createResolver('dz-Table', tableRoot, rootRules, heightRules, marginRules);
const resolveHeader = createResolver('dz-Table-Header', header);
const resolveBody = createResolver('dz-Table-Body', body);
const resolveRow = createResolver('dz-Table-Row', row);
const resolveCell = createResolver('dz-Table-Cell', cell, displayRule, widthRules, paddingRules);
const resolveColumnHeader = createResolver(
  'dz-Table-Cell dz-Table-ColumnHeaderCell',
  cell,
  columnHeader,
  displayRule,
  widthRules,
  paddingRules,
);
const resolveRowHeader = createResolver(
  'dz-Table-Cell dz-Table-RowHeaderCell',
  cell,
  displayRule,
  widthRules,
  paddingRules,
);

/** A table of data that scrolls inside itself. It is a tab stop, so that keys can scroll it; `tabIndex={-1}` removes that. */
export function Root({ children, 'aria-rowcount': rowCount, ...props }: RootProps): ReactElement {
  const { 'aria-label': label, 'aria-labelledby': labelledBy } = props;
  return (
    <div tabIndex={0} role={label || labelledBy ? 'group' : undefined} {...resolveRoot(props)}>
      <table
        className={`dz-Table-Table ${table}`}
        aria-label={label}
        aria-labelledby={labelledBy}
        aria-rowcount={rowCount}
      >
        {children}
      </table>
    </div>
  );
}

/** Holds the row of column headings. */
export function Header(props: HeaderProps): ReactElement {
  return <thead {...resolveHeader(props)} />;
}

/** Holds the rows of data. */
export function Body(props: BodyProps): ReactElement {
  return <tbody {...resolveBody(props)} />;
}

/** One row of cells. */
export function Row({ selected, ...props }: RowProps): ReactElement {
  return <tr aria-selected={selected || undefined} {...resolveRow(props)} />;
}

/** One cell of data. */
export function Cell(props: CellProps): ReactElement {
  return <td {...resolveCell(props)} />;
}

/** The heading of a column. */
export function ColumnHeaderCell(props: ColumnHeaderCellProps): ReactElement {
  return <th scope="col" {...resolveColumnHeader(props)} />;
}

/** The cell that names its row. */
export function RowHeaderCell(props: RowHeaderCellProps): ReactElement {
  return <th scope="row" {...resolveRowHeader(props)} />;
}
