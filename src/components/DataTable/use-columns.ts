import { useControllableState } from '../../primitives/internal.ts';
import { warn } from '../../warn.ts';
import type { Column, DataTableProps } from './types.ts';

type ColumnProps<Row> = Pick<
  DataTableProps<Row>,
  | 'columns'
  | 'hiddenColumns'
  | 'defaultHiddenColumns'
  | 'onHiddenColumnsChange'
  | 'columnWidths'
  | 'defaultColumnWidths'
  | 'onColumnWidthsChange'
>;

export interface Columns<Row> {
  all: readonly Column<Row>[];
  /** Those that are not hidden, at the widths that the user has set. */
  shown: Column<Row>[];
  setHidden(this: void, key: string, hidden: boolean): void;
  /** A width of `undefined` gives the column its own again. */
  setWidths(this: void, widths: Record<string, number | undefined>): void;
}

function usable<Row>(columns: readonly Column<Row>[]): Column<Row>[] {
  const keys = new Set<string>();
  return (Array.isArray(columns) ? (columns as Column<Row>[]) : []).filter((column) => {
    if (column?.key && !keys.has(column.key)) return keys.add(column.key);
    if (process.env.NODE_ENV !== 'production' && column)
      warn(
        'A column of a DataTable has no key, or the key of another, so it is left out. Give each its own.',
      );
    return false;
  });
}

/** The columns, with which are hidden and how wide they are, each controlled or not. */
export function useColumns<Row, Props extends ColumnProps<Row>>({
  columns,
  hiddenColumns,
  defaultHiddenColumns = [],
  onHiddenColumnsChange,
  columnWidths,
  defaultColumnWidths = {},
  onColumnWidthsChange,
  ...rest
}: Props & ColumnProps<Row>): [columns: Columns<Row>, rest: Omit<Props, keyof ColumnProps<Row>>] {
  const [hidden, setHidden] = useControllableState({
    prop: hiddenColumns as string[] | undefined,
    defaultProp: [...defaultHiddenColumns],
    onChange: onHiddenColumnsChange,
    caller: 'DataTable',
  });
  const [widths, setWidths] = useControllableState({
    prop: columnWidths,
    defaultProp: defaultColumnWidths,
    onChange: onColumnWidthsChange,
    caller: 'DataTable',
  });
  const all = usable<Row>(columns);
  return [
    {
      all,
      shown: all
        .filter(({ key }) => !hidden?.includes(key))
        .map((column) => ({ ...column, width: widths?.[column.key] ?? column.width })),
      setHidden: (key, hide) => setHidden(hide ? [...hidden, key] : hidden.filter((each) => each !== key)),
      setWidths(changed) {
        const next = Object.entries({ ...widths, ...changed }).filter(([, width]) => width !== undefined);
        setWidths(Object.fromEntries(next) as Record<string, number>);
      },
    },
    rest as Omit<Props, keyof ColumnProps<Row>>,
  ];
}
