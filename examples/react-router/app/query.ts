import type { DataTableQuery } from 'dozen-ui';

// The table's state lives in the URL, as in `?q=ferries&status=paid&sort=-total&page=2`.

const SORTABLE = ['number', 'customer', 'due', 'total'] as const;

export interface Query extends DataTableQuery {
  sort: { key: (typeof SORTABLE)[number]; direction: 'asc' | 'desc' } | null;
}

export function readQuery(params: URLSearchParams): Query {
  const sort = params.get('sort') ?? '';
  const key = SORTABLE.find((name) => name === sort.replace(/^-/, ''));
  return {
    search: params.get('q') ?? '',
    filters: { status: params.get('status') ?? '', customer: params.get('customer') ?? '' },
    sort: key ? { key, direction: sort.startsWith('-') ? 'desc' : 'asc' } : null,
    page: Math.max(1, Math.floor(Number(params.get('page'))) || 1),
  };
}

export function writeQuery({ search, filters, sort, page }: DataTableQuery): URLSearchParams {
  const values = {
    q: search,
    ...filters,
    sort: sort ? `${sort.direction === 'desc' ? '-' : ''}${sort.key}` : '',
    page: page > 1 ? String(page) : '',
  };
  return new URLSearchParams(Object.entries(values).filter(([, value]) => value));
}
