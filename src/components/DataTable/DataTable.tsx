'use client';

import type { ReactElement } from 'react';
import { Frame } from './Frame.tsx';
import type { DataTableProps, RowKey } from './types.ts';

/** A table of rows that the user can sort, search, filter, select and page through. Name it with `aria-label`. */
export function DataTable<Row, By extends RowKey<Row> = RowKey<Row>>(
  props: DataTableProps<Row, By>,
): ReactElement {
  return <Frame {...props} />;
}
