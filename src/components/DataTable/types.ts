import type { ReactNode, SyntheticEvent } from 'react';
import type { GroupTexts } from '../../locale/types.ts';
import type { HeightProps } from '../../props/layout-props.ts';
import type { MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import type { PaginationProps } from '../Pagination/Pagination.tsx';
import type { CellProps, RootProps } from '../Table/Table.tsx';

export type Key = string | number;

/** The field that identifies a row, or a function that gives its key. */
export type RowKey<Row> = keyof Row | ((row: Row) => Key);

type KeyOf<Row, By> = By extends keyof Row ? Row[By] : By extends (row: Row) => infer Result ? Result : Key;

export interface DataTableSort {
  /** The key of the column. */
  key: string;
  direction: 'asc' | 'desc';
}

/** Everything that decides which rows show, and in what order. */
export interface DataTableQuery {
  sort: DataTableSort | null;
  search: string;
  /** The filters that are set, by the key of their column. */
  filters: Record<string, string>;
  /** From 1. */
  page: number;
}

export interface FilterOption {
  value: string;
  label: string;
}

export interface Column<Row> extends Pick<CellProps, 'justify' | 'display'> {
  /** The field of the row. With `value` or `cell` it can be any name. */
  key: string;
  /** The heading. */
  header: ReactNode;
  /** Names the column in its filter, its resize handle and the list of columns, if `header` is not text. */
  label?: string;
  /** Keeps the heading for screen readers alone, as over a column of menus. */
  hideHeader?: boolean;
  /** What is sorted, searched, filtered and shown, in place of the field. */
  value?(this: void, row: Row): unknown;
  /** The content of a cell, in place of the value. */
  cell?(this: void, row: Row): ReactNode;
  /** Makes its cells the headings of their rows, which also name the rows' controls. */
  rowHeader?: boolean;
  /** Lets the user sort by it. */
  sortable?: boolean;
  /** Gives the ascending order of two rows, in place of the locale's collation. */
  compare?(this: void, a: Row, b: Row): number;
  /** `false` leaves it out of the search. */
  searchable?: boolean;
  /** Adds a filter: a text field, a list of the values in the rows, or a list of these options. */
  filter?: 'text' | 'select' | readonly (string | FilterOption)[];
  /** Whether a row passes this column's filter, in place of a comparison with its value. */
  matches?(this: void, row: Row, filter: string): boolean;
  /** Lets the user hide it. */
  hideable?: boolean;
  /** Lets the user change its width. */
  resizable?: boolean;
  /** Its width, in pixels or as a CSS length. Longer words are cut short. */
  width?: number | string;
  /** Its least width, in pixels or as a CSS length. */
  minWidth?: number | string;
}

/** A column. Its `key` has to be a field of the row, unless it has a `value` or a `cell`. */
export type DataTableColumn<Row> = Column<Row> &
  ({ key: keyof Row } | Required<Pick<Column<Row>, 'value'>> | Required<Pick<Column<Row>, 'cell'>>);

export interface QueryProps {
  /** The order, when controlled. `null` is the order of `rows`. */
  sort?: DataTableSort | null;
  /** The order at first. */
  defaultSort?: DataTableSort | null;
  /** Called with the new order. */
  onSortChange?(this: void, sort: DataTableSort | null): void;
  /** The search text, when controlled. */
  search?: string | null;
  /** The search text at first. */
  defaultSearch?: string;
  /** Called with the new search text. */
  onSearchChange?(this: void, search: string): void;
  /** The filters by column key, when controlled. An empty one is not set. */
  filters?: Readonly<Record<string, string | null | undefined>>;
  /** The filters at first. */
  defaultFilters?: Readonly<Record<string, string>>;
  /** Called with the filters that are now set. */
  onFiltersChange?(this: void, filters: Record<string, string>): void;
  /** The page, from 1, when controlled. */
  page?: number;
  /** The page at first. */
  defaultPage?: number;
  /** Called with the new page, which is the first after a change of order, search or filter. */
  onPageChange?(this: void, page: number): void;
  /** Called once for each change with the order, search, filters and page together, as a URL or a request needs them. */
  onQueryChange?(this: void, query: DataTableQuery): void;
}

export interface DataTableProps<Row, By extends RowKey<Row> = RowKey<Row>>
  extends
    NativeProps<'div', 'children'>,
    QueryProps,
    Pick<RootProps, 'size' | 'variant' | 'hoverable' | 'stickyHeader'>,
    HeightProps,
    MarginProps {
  /** The data. `undefined` means that it is loading. */
  rows: readonly Row[] | undefined;
  /** The field that identifies a row, or a function that gives its key. */
  rowKey: By;
  /** The columns, in order. */
  columns: readonly DataTableColumn<NoInfer<Row>>[];
  /** The number of rows on a page. Without it all rows show. */
  pageSize?: number;
  /** Props for the Pagination, such as `href`. */
  pagination?: Omit<PaginationProps, 'count' | 'page' | 'defaultPage' | 'onPageChange'>;
  /** Says that `rows` is already sorted, filtered and cut to the page, as by a server. `rowCount` implies it. */
  manual?: boolean;
  /** How many rows the server has on all pages together. */
  rowCount?: number;
  /** Shows a search field. */
  searchable?: boolean;
  /** Your own controls, at the end of the bar above the table. */
  toolbar?: ReactNode;
  /** Gives each row a checkbox. */
  selectable?: boolean;
  /** The keys of the selected rows, when controlled. */
  selected?: readonly NoInfer<KeyOf<Row, By>>[];
  /** The keys of the rows that are selected at first. */
  defaultSelected?: readonly NoInfer<KeyOf<Row, By>>[];
  /** Called with the keys of all selected rows, on every page. */
  onSelectedChange?(this: void, keys: NoInfer<KeyOf<Row, By>>[]): void;
  /** Lets rows expand, and gives what shows under one. */
  renderExpanded?(this: void, row: Row): ReactNode;
  /** The keys of the expanded rows, when controlled. */
  expanded?: readonly NoInfer<KeyOf<Row, By>>[];
  /** The keys of the rows that are expanded at first. */
  defaultExpanded?: readonly NoInfer<KeyOf<Row, By>>[];
  /** Called with the keys of the expanded rows. */
  onExpandedChange?(this: void, keys: NoInfer<KeyOf<Row, By>>[]): void;
  /** The keys of the hidden columns, when controlled. */
  hiddenColumns?: readonly string[];
  /** The keys of the columns that are hidden at first. */
  defaultHiddenColumns?: readonly string[];
  /** Called with the keys of the hidden columns. */
  onHiddenColumnsChange?(this: void, keys: string[]): void;
  /** The widths that the user has set, in pixels by column key, when controlled. */
  columnWidths?: Readonly<Record<string, number>>;
  /** Those widths at first. */
  defaultColumnWidths?: Readonly<Record<string, number>>;
  /** Called with the new widths. */
  onColumnWidthsChange?(this: void, widths: Record<string, number>): void;
  /** Keeps the first column in view as the others scroll. */
  pinFirstColumn?: boolean;
  /** Called for a click on a row, or for Enter or Space on it. Its controls and their menus do not count. */
  onRowClick?(this: void, row: Row, event: SyntheticEvent<HTMLTableRowElement>): void;
  /** Shows placeholders, or a spinner under the rows that are still there. */
  loading?: boolean;
  /** Replaces the rows with this message. `true` or an Error shows the locale's. */
  error?: ReactNode | Error;
  /** Adds a button to the error, and is called when it is pressed. */
  onRetry?(this: void): void;
  /** Shows when there are no rows at all. */
  empty?: ReactNode;
  /** Shows when the search and the filters leave no rows. */
  noResults?: ReactNode;
  /** Replaces the locale's texts. */
  texts?: GroupTexts<'dataTable'>;
}

/** A row with its key. `id` is the key as text, so that keys from a URL match numbers. */
export interface Entry<Row> {
  id: string;
  key: Key;
  row: Row;
}
