import { useMemo } from 'react';
import { warn } from '../../warn.ts';
import type { Entry, Key, RowKey } from './types.ts';

export interface Entries<Row> {
  list: Entry<Row>[];
  ids: ReadonlySet<string>;
}

function entriesOf<Row>(rows: readonly Row[] | undefined, rowKey: RowKey<Row>): Entries<Row> {
  if (process.env.NODE_ENV !== 'production' && rows != null && !Array.isArray(rows))
    warn(
      'The rows of a DataTable are not an array, so none show. Pass an array, or undefined while it loads.',
    );
  const ids = new Set<string>();
  const list = (Array.isArray(rows) ? (rows as Row[]) : []).map((row, index) => {
    let key = (typeof rowKey === 'function' ? rowKey(row) : row?.[rowKey]) as Key | undefined;
    if (key == null || ids.has(`${key}`)) {
      if (process.env.NODE_ENV !== 'production')
        warn(
          'A row of a DataTable has no key, or the key of another row, so its position stands in. Set rowKey to a field that differs in every row.',
        );
      key = `${key}#${index}`;
    }
    const id = `${key}`;
    ids.add(id);
    return { id, key, row };
  });
  return { list, ids };
}

/** The rows with their keys. */
export function useEntries<Row>(rows: readonly Row[] | undefined, rowKey: RowKey<Row>): Entries<Row> {
  // A function written inline is new on every render, and gives the same keys.
  const field = typeof rowKey === 'function' || rowKey;
  // oxlint-disable-next-line react/exhaustive-deps
  return useMemo(() => entriesOf(rows, rowKey), [rows, field]);
}
