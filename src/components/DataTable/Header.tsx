import { useId, type CSSProperties, type ReactElement } from 'react';
import { strokeIcon } from '../../looks/icons/Icons.tsx';
import { Button } from '../Button/Button.tsx';
import type { CheckboxProps } from '../Checkbox/Checkbox.tsx';
import * as Table from '../Table/Table.tsx';
import { VisuallyHidden } from '../VisuallyHidden/VisuallyHidden.tsx';
import { Controls } from './Controls.tsx';
import { CLIPPED, hasControls, placeColumn, placeControls, type Layout } from './layout.ts';
import { Resizer } from './Resizer.tsx';
import type { Column, DataTableSort } from './types.ts';
import type { Columns } from './use-columns.ts';
import { labelOf } from './values.ts';

interface Props<Row> {
  layout: Layout;
  columns: Columns<Row>;
  sort: DataTableSort | null;
  onSort(this: void, sort: DataTableSort | null): void;
  selectAll: CheckboxProps;
}

const ARROWS = {
  ascending: 'M4.5 8V1M1.8 3.7L4.5 1l2.7 2.7',
  descending: 'M4.5 1v7M1.8 5.3L4.5 8l2.7-2.7',
  none: 'M2.3 3.1L4.5 1l2.2 2.1M2.3 5.9L4.5 8l2.2-2.1',
};

const length = (value: number | string): string => (typeof value === 'number' ? `${value}px` : value);

function sizeOf<Row>({ width, minWidth }: Column<Row>, isVirtual: boolean): CSSProperties {
  if (width === undefined) return { minWidth: minWidth ?? (isVirtual ? '8rem' : undefined) };
  // A percentage has no meaning as the least width of a cell.
  if (`${width}`.endsWith('%')) return { width, minWidth };
  return { ...CLIPPED, width, minWidth: `max(${length(width)}, ${length(minWidth ?? 0)})` };
}

export function Header<Row>({ layout, columns, sort, onSort, selectAll }: Props<Row>): ReactElement {
  const { t, selectable, isVirtual } = layout;
  const id = useId();

  function heading(column: Column<Row>, index: number): ReactElement {
    const { key, header, justify, display, resizable } = column;
    const order = sort?.key === key ? (sort.direction === 'desc' ? 'descending' : 'ascending') : undefined;
    const Label = column.hideHeader ? VisuallyHidden : 'span';
    const label = <Label id={id + index}>{header}</Label>;
    const style: CSSProperties = { position: 'relative', whiteSpace: 'nowrap', ...sizeOf(column, isVirtual) };
    return (
      <Table.ColumnHeaderCell
        key={key}
        data-column={key}
        aria-sort={order}
        // Otherwise the name of the handle is read with every cell of the column.
        aria-labelledby={resizable ? id + index : undefined}
        justify={justify}
        display={display}
        {...placeColumn(layout, index, style)}
      >
        {column.sortable ? (
          <Button
            type="button"
            variant="ghost"
            color="gray"
            highContrast
            className="dz-DataTable-Sort"
            // The arrow goes on the inner side, so that the heading lines up with its figures.
            style={{ font: 'inherit', flexDirection: justify === 'end' ? 'row-reverse' : undefined }}
            onClick={() => onSort(order === 'descending' ? null : { key, direction: order ? 'desc' : 'asc' })}
          >
            {label}
            {strokeIcon(ARROWS[order ?? 'none'], 1, {
              width: '0.85em',
              height: '0.85em',
              style: order ? undefined : { color: 'var(--gray-text)' },
            })}
          </Button>
        ) : (
          label
        )}
        {resizable && (
          <Resizer
            label={t('resize', { column: labelOf(column) })}
            columnKey={key}
            width={column.width}
            minWidth={column.minWidth}
            onResize={columns.setWidths}
          />
        )}
      </Table.ColumnHeaderCell>
    );
  }

  return (
    <Table.Header>
      <Table.Row align="center" aria-rowindex={isVirtual ? 1 : undefined}>
        {hasControls(layout) && (
          <Table.ColumnHeaderCell {...placeControls(layout)}>
            <Controls checkbox={selectable ? selectAll : undefined}>
              {!selectable && <VisuallyHidden>{t('details')}</VisuallyHidden>}
            </Controls>
          </Table.ColumnHeaderCell>
        )}
        {columns.shown.map(heading)}
      </Table.Row>
    </Table.Header>
  );
}
