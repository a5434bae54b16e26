import { useMemo, useRef, type ComponentType, type ReactElement, type ReactNode } from 'react';
import { useLatest } from '../../field/use-latest.ts';
import { wrapText } from '../../props/wrap-text.tsx';
import * as Table from '../Table/Table.tsx';
import { BodyRow, type Position, type RowActions } from './BodyRow.tsx';
import type { Layout } from './layout.ts';
import type { Column, Entry } from './types.ts';
import type { Keys } from './use-keys.ts';
import { useStable } from './use-stable.ts';

/** A row of the table: a row of data, or what an expanded one shows under itself. */
type Line<Row> = Entry<Row> & { isDetails?: true };

export interface BodyProps {
  count: number;
  keyAt(this: void, index: number): string;
  renderAt(this: void, index: number, position?: Position): ReactElement;
}

interface Props<Row> {
  /** Decides which of the rows are in the document. */
  Body: ComponentType<BodyProps>;
  entries: Entry<Row>[];
  columns: Column<Row>[];
  layout: Layout;
  selection: Keys;
  expansion: Keys;
  renderExpanded: ((row: Row) => ReactNode) | undefined;
  onRowClick: RowActions<Row>['press'];
}

export function WholeBody({ count, renderAt }: BodyProps): ReactElement {
  return <Table.Body>{Array.from({ length: count }, (_, index) => renderAt(index))}</Table.Body>;
}

/** The rows of the page, and what pressing them does. */
export function Rows<Row>({
  Body,
  entries,
  columns: shown,
  layout,
  selection,
  expansion,
  renderExpanded,
  onRowClick,
}: Props<Row>): ReactElement {
  const columns = useStable(
    shown.map(({ key, value, cell, justify, display, rowHeader, width }) => {
      return { key, value, cell, justify, display, rowHeader, hasWidth: width !== undefined };
    }),
  );

  /** The row that was ticked last, where a run starts. */
  const anchor = useRef<string>(undefined);
  const indexOf = (id: string | undefined): number => entries.findIndex((entry) => entry.id === id);
  const actions = useLatest<RowActions<Row>>({
    select(id, asRun) {
      const end = indexOf(id);
      const start = asRun ? indexOf(anchor.current) : -1;
      const ends = start < 0 ? [end] : [start, end];
      selection.set(entries.slice(Math.min(...ends), Math.max(...ends) + 1), !selection.ids.has(id));
      anchor.current = id;
    },
    expand: (id) =>
      expansion.set(
        entries.filter((entry) => entry.id === id),
        !expansion.ids.has(id),
      ),
    press: onRowClick,
  });

  const open = layout.expandable ? expansion.ids : undefined;
  const [lines, keyAt] = useMemo(() => {
    const all: Line<Row>[] = open?.size
      ? entries.flatMap((entry) => (open.has(entry.id) ? [entry, { ...entry, isDetails: true }] : entry))
      : entries;
    return [
      all,
      (index: number) => `${all[index]?.isDetails ? 'details' : 'row'} ${all[index]?.id}`,
    ] as const;
  }, [entries, open]);

  function renderAt(index: number, position?: Position): ReactElement {
    const { id, row, isDetails } = lines[index] as Line<Row>;
    return isDetails ? (
      <Table.Row key={keyAt(index)} className="dz-DataTable-Details" {...position}>
        <Table.Cell p="0" />
        <Table.Cell colSpan={columns.length}>{wrapText(renderExpanded?.(row))}</Table.Cell>
      </Table.Row>
    ) : (
      <BodyRow
        key={keyAt(index)}
        id={id}
        row={row}
        columns={columns}
        layout={layout}
        actions={actions}
        hasAction={!!onRowClick}
        selected={selection.ids.has(id)}
        expanded={!!open?.has(id)}
        {...position}
      />
    );
  }

  return <Body count={lines.length} keyAt={keyAt} renderAt={renderAt} />;
}
