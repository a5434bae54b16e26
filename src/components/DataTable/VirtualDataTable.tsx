'use client';

import {
  defaultRangeExtractor,
  measureElement,
  observeElementRect,
  useVirtualizer,
  type Range,
} from '@tanstack/react-virtual';
import { useCallback, useMemo, useState, type FocusEvent, type ReactElement } from 'react';
import * as Table from '../Table/Table.tsx';
import { Frame } from './Frame.tsx';
import type { BodyProps } from './Rows.tsx';
import type { DataTableProps, RowKey } from './types.ts';

/** The height of a row at the default size. Rows are measured as they show. */
const ROW_HEIGHT = 44;

/** What the server renders, which cannot measure: about a screen of rows. */
const FIRST_VIEW = { width: 0, height: 15 * ROW_HEIGHT };

const spacer = (key: string, height: number): ReactElement => <tr key={key} aria-hidden style={{ height }} />;

function VirtualBody({ count, keyAt, renderAt }: BodyProps): ReactElement {
  const [body, setBody] = useState<HTMLElement | null>(null);
  // The row with the focus stays in the document, or the focus and its open menu would go with it.
  const [focusedKey, setFocusedKey] = useState<string>();
  const focused = useMemo(() => {
    for (let index = 0; focusedKey && index < count; index++) if (keyAt(index) === focusedKey) return [index];
    return [];
  }, [focusedKey, count, keyAt]);

  // oxlint-disable-next-line react/incompatible-library -- The library is not built with the React Compiler.
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => body?.closest('.dz-Table') ?? null,
    getItemKey: keyAt,
    estimateSize: () => ROW_HEIGHT,
    initialRect: FIRST_VIEW,
    // Everything measures 0 in a hidden tab panel, and in the simulated DOM of an app's tests.
    observeElementRect: (instance, report) =>
      observeElementRect(instance, (rect) => report(rect.height ? rect : FIRST_VIEW)),
    measureElement: (...args) => measureElement(...args) || ROW_HEIGHT,
    rangeExtractor: useCallback(
      (range: Range) => [...new Set([...defaultRangeExtractor(range), ...focused])].sort((a, b) => a - b),
      [focused],
    ),
    overscan: 8,
    // Rows are measured as React commits, where it cannot flush.
    useFlushSync: false,
  });

  function onFocus({ target }: FocusEvent): void {
    const row = [...(body?.children ?? [])].find((each) => each.contains(target));
    if (row) setFocusedKey(keyAt(Number(row.getAttribute('data-index'))));
  }

  const rows: ReactElement[] = [];
  let end = 0;
  for (const { index, start, size } of virtualizer.getVirtualItems()) {
    if (start > end) rows.push(spacer(`before ${index}`, start - end));
    // The header is the first row, and the count starts at 1.
    rows.push(
      renderAt(index, { ref: virtualizer.measureElement, 'data-index': index, 'aria-rowindex': index + 2 }),
    );
    end = start + size;
  }
  const total = virtualizer.getTotalSize();
  if (total > end) rows.push(spacer('after', total - end));

  return (
    <Table.Body ref={setBody} onFocus={onFocus}>
      {rows}
    </Table.Body>
  );
}

/** A DataTable that renders only the rows in view, for many thousands. Only apps that import it get the virtualiser. */
export function VirtualDataTable<Row, By extends RowKey<Row> = RowKey<Row>>(
  props: DataTableProps<Row, By>,
): ReactElement {
  return <Frame {...props} VirtualBody={VirtualBody} />;
}
