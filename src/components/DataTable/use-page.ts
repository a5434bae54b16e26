import { useEffect, useMemo } from 'react';
import { useLatest } from '../../field/use-latest.ts';
import { warn } from '../../warn.ts';
import { wholeFrom } from '../Pagination/pages.ts';
import type { Entry } from './types.ts';

interface Options<Row> {
  /** All rows that pass the filters, or with `manual` those of the page. */
  matching: Entry<Row>[];
  asked: number;
  pageSize: number | undefined;
  rowCount: number | undefined;
  manual: boolean;
  /** Whether the rows can be trusted, which they cannot while they load or after an error. */
  isSettled: boolean;
  onPageChange(this: void, page: number): void;
}

export interface Page<Row> {
  entries: Entry<Row>[];
  size: number | undefined;
  number: number;
  /** The number of pages. */
  count: number | undefined;
  /** The number of rows before this page. */
  offset: number;
  /** The number of rows on all pages. */
  total: number | undefined;
}

/** The page to show. One that no longer exists gives way to the last, and the app is told. */
export function usePage<Row>(options: Options<Row>): Page<Row> {
  const { matching, asked, pageSize, manual, isSettled } = options;
  const size = wholeFrom(1, pageSize);
  if (process.env.NODE_ENV !== 'production' && pageSize != null && pageSize !== Infinity && !size)
    warn(`A DataTable cannot use a pageSize of ${pageSize}, so all rows show. Pass a number from 1 on.`);

  const total = manual ? wholeFrom(0, options.rowCount) : matching.length;
  let count: number | undefined;
  if (size && total !== undefined) count = Math.ceil(total / size) || undefined;
  // Without a total from the server, a full page is the only sign of another.
  else if (size) count = asked + Number(matching.length >= size);

  const number = Math.min(asked, count ?? Infinity);
  const latest = useLatest(options);
  useEffect(() => {
    if (isSettled && number !== asked) latest.current.onPageChange(number);
  }, [isSettled, number, asked, latest]);

  const offset = (number - 1) * (size ?? 0);
  const entries = useMemo(
    () => (size && !manual ? matching.slice(offset, offset + size) : matching),
    [matching, manual, offset, size],
  );
  return { entries, size, number, count, offset, total };
}
