import { useEffect, useState } from 'react';
import { useLatest } from '../../field/use-latest.ts';
import { wholeFrom } from '../Pagination/pages.ts';
import type { DataTableQuery, QueryProps } from './types.ts';
import { useStable } from './use-stable.ts';

export type ChangeQuery = (change: Partial<DataTableQuery>) => void;

const onlySet = (filters: QueryProps['filters']): DataTableQuery['filters'] =>
  Object.fromEntries(Object.entries(filters ?? {}).flatMap(([key, value]) => (value ? [[key, value]] : [])));

/** The order, search, filters and page, each controlled or not. Any other change returns to the first page. */
export function useQuery<Props extends QueryProps>({
  sort,
  defaultSort = null,
  onSortChange,
  search,
  defaultSearch = '',
  onSearchChange,
  filters,
  defaultFilters = {},
  onFiltersChange,
  page,
  defaultPage = 1,
  onPageChange,
  onQueryChange,
  ...rest
}: Props): [query: DataTableQuery, change: ChangeQuery, rest: Omit<Props, keyof QueryProps>] {
  const [own, setOwn] = useState({
    sort: defaultSort,
    search: defaultSearch,
    filters: defaultFilters,
    page: defaultPage,
  });
  const query: DataTableQuery = {
    sort: useStable(sort === undefined ? own.sort : sort),
    search: search === undefined ? own.search : (search ?? ''),
    filters: useStable(onlySet(filters ?? own.filters)),
    page: wholeFrom(1, page === undefined ? own.page : page) ?? 1,
  };

  // The app can change the search from a field of its own. If it leaves the page to us, that starts over too.
  const criteria = JSON.stringify([query.sort, query.search, query.filters]);
  const [seen, setSeen] = useState({ criteria, restarts: 0 });
  if (seen.criteria !== criteria) {
    const restarts = page === undefined && query.page !== 1;
    setSeen({ criteria, restarts: seen.restarts + Number(restarts) });
    if (restarts) setOwn({ ...own, page: 1 });
  }
  const latest = useLatest({ query, onPageChange, onQueryChange });
  useEffect(() => {
    if (!seen.restarts) return;
    latest.current.onPageChange?.(1);
    latest.current.onQueryChange?.(latest.current.query);
  }, [seen.restarts, latest]);

  function change(changed: Partial<DataTableQuery>): void {
    const next = { ...query, page: 1, ...changed, filters: onlySet(changed.filters ?? query.filters) };
    setOwn(next);
    // The page goes first: where each call replaces the URL, the last one wins.
    if (next.page !== query.page) onPageChange?.(next.page);
    if ('sort' in changed) onSortChange?.(next.sort);
    if ('search' in changed) onSearchChange?.(next.search);
    if ('filters' in changed) onFiltersChange?.(next.filters);
    onQueryChange?.(next);
  }

  return [query, change, rest];
}
