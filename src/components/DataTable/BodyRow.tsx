import {
  isValidElement,
  memo,
  type ComponentProps,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  type SyntheticEvent,
} from 'react';
import type { Latest } from '../../field/use-latest.ts';
import { strokeIcon } from '../../looks/icons/Icons.tsx';
import { wrapText } from '../../props/wrap-text.tsx';
import { warn } from '../../warn.ts';
import { Button } from '../Button/Button.tsx';
import * as Table from '../Table/Table.tsx';
import { Controls } from './Controls.tsx';
import { CLIPPED, hasControls, placeColumn, placeControls, type Layout } from './layout.ts';
import { isRowClick, rowBeside } from './row-press.ts';
import type { Column } from './types.ts';
import { textOf, valueOf } from './values.ts';

/** What a cell needs of its column. A new heading or a new width does not render the rows. */
export type CellColumn<Row> = Pick<
  Column<Row>,
  'key' | 'value' | 'cell' | 'justify' | 'display' | 'rowHeader'
> & {
  hasWidth: boolean;
};

export interface RowActions<Row> {
  select(id: string, asRun: boolean): void;
  expand(id: string): void;
  press?(row: Row, event: SyntheticEvent<HTMLTableRowElement>): void;
}

/** What a virtual list adds to a row, to measure it and to say where it is. */
export type Position = Pick<ComponentProps<'tr'>, 'ref' | 'aria-rowindex'> & { 'data-index'?: number };

interface Props<Row> extends Position {
  id: string;
  row: Row;
  columns: CellColumn<Row>[];
  layout: Layout;
  actions: Latest<RowActions<Row>>;
  hasAction: boolean;
  selected: boolean;
  expanded: boolean;
}

const ONE_LINE = { ...CLIPPED, whiteSpace: 'nowrap' };

function contentOf<Row>(column: CellColumn<Row>, row: Row, locale: string): ReactNode {
  if (column.cell) {
    const content = column.cell(row);
    return typeof content === 'object' ? wrapText(content) : content;
  }
  const value = valueOf(column, row);
  if (isValidElement(value)) return value;
  if (process.env.NODE_ENV !== 'production' && value?.constructor === Object)
    warn(
      `The DataTable column "${column.key}" holds objects, which show as nothing. Give it a value or a cell.`,
    );
  return textOf(value, locale);
}

/** The text of the row's heading, or else its first text. */
function nameOf<Row>(columns: CellColumn<Row>[], row: Row, locale: string): string | undefined {
  for (const column of [...columns.filter(({ rowHeader }) => rowHeader), ...columns]) {
    const text = textOf(valueOf(column, row), locale);
    if (text) return text;
  }
  return undefined;
}

function PlainRow<Row>({
  id,
  row,
  columns,
  layout,
  actions,
  hasAction,
  selected,
  expanded,
  ...position
}: Props<Row>): ReactElement {
  const { t, locale, selectable, expandable, isVirtual } = layout;
  const name = (hasControls(layout) && nameOf(columns, row, locale)) || id;

  function onKeyDown(event: KeyboardEvent<HTMLTableRowElement>): void {
    if (event.target !== event.currentTarget) return;
    if (event.key === 'Enter' || event.key === ' ') actions.current.press?.(row, event);
    else if (/^Arrow(Up|Down)$/.test(event.key)) rowBeside(event.currentTarget, event.key)?.focus();
    else return;
    event.preventDefault();
  }

  const action: Table.RowProps | false = hasAction && {
    tabIndex: 0,
    style: { cursor: 'var(--cursor-link)' },
    onClick: (event) => isRowClick(event) && actions.current.press?.(row, event),
    onKeyDown,
  };

  return (
    <Table.Row className="dz-DataTable-Row" align="center" selected={selected} {...position} {...action}>
      {hasControls(layout) && (
        <Table.Cell {...placeControls(layout)}>
          <Controls
            checkbox={
              selectable
                ? {
                    'aria-label': t('select', { name }),
                    checked: selected,
                    onClick: (event) => actions.current.select(id, event.shiftKey),
                  }
                : undefined
            }
          >
            {expandable && (
              <Button
                type="button"
                variant="ghost"
                color="gray"
                className="dz-DataTable-Expander"
                style={{ margin: 0, padding: 6 }}
                aria-label={t('detailsOf', { name })}
                aria-expanded={expanded}
                onClick={() => actions.current.expand(id)}
              >
                {strokeIcon(expanded ? 'M1 3l3.5 3.5L8 3' : 'M3 1l3.5 3.5L3 8', 1.1, {
                  width: 12,
                  height: 12,
                  style: { scale: 'var(--_direction, 1) 1' },
                })}
              </Button>
            )}
          </Controls>
        </Table.Cell>
      )}
      {columns.map((column, index) => {
        const Cell = column.rowHeader ? Table.RowHeaderCell : Table.Cell;
        const style = {
          ...(isVirtual ? ONE_LINE : column.hasWidth && CLIPPED),
          ...(column.justify === 'end' && { fontVariantNumeric: 'tabular-nums' }),
        };
        return (
          <Cell
            key={column.key}
            justify={column.justify}
            display={column.display}
            // A date can fall on another day in the server's time zone.
            suppressHydrationWarning={!column.cell}
            {...placeColumn(layout, index, style)}
          >
            {contentOf(column, row, locale)}
          </Cell>
        );
      })}
    </Table.Row>
  );
}

/** One row of data. It renders again only when its own props change. */
export const BodyRow = /* @__PURE__ */ memo(PlainRow) as <Row>(props: Props<Row>) => ReactElement;
