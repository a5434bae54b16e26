import {
  columnFilteringFeature,
  createFilteredRowModel,
  createSortedRowModel,
  rowSortingFeature,
  tableFeatures,
  useTable,
  type ColumnDef,
} from '@tanstack/react-table';
import { useMemo } from 'react';
import { fold } from '../Combobox/search.ts';
import type { Column, DataTableQuery, Entry } from './types.ts';
import { useStable } from './use-stable.ts';
import { choicesIn, comparerFor, isEmpty, textOf, valueOf } from './values.ts';

// Each feature costs bytes, so these are only the two that decide which rows show. Pages and keys are
// kept outside TanStack Table, because they have to hold for rows that only a server has.
const features = /* @__PURE__ */ tableFeatures({
  columnFilteringFeature,
  filteredRowModel: /* @__PURE__ */ createFilteredRowModel(),
  rowSortingFeature,
  sortedRowModel: /* @__PURE__ */ createSortedRowModel(),
});

/** The id of the column that holds the search, which reads all the others. */
const SEARCH = ' search';

type Test<Row> = (entry: Entry<Row>) => boolean;
type Field<Row> = Pick<Column<Row>, 'key' | 'value' | 'compare' | 'matches' | 'searchable'> & {
  isText: boolean;
};

/** Finds rows that have every word, whatever the case and the accents. A row's text is made once, when first needed. */
function finder<Row>(fields: Field<Row>[], locale: string): (text: string) => Test<Row> {
  const texts = new Map<string, string>();
  const read = (row: Row): string => fields.map((field) => textOf(valueOf(field, row), locale)).join(' ');
  return (text) => {
    const folded = fold(text);
    // Folding leaves nothing of a search for punctuation alone.
    if (!folded) return ({ row }) => read(row).includes(text.trim());
    const words = folded.split(' ');
    return ({ id, row }) => {
      const own = texts.get(id) ?? fold(read(row));
      texts.set(id, own);
      return words.every((word) => own.includes(word));
    };
  };
}

function modelOf<Row>(entries: Entry<Row>[], fields: Field<Row>[], locale: string) {
  type Definition = ColumnDef<typeof features, Entry<Row>>;
  const compareValues = comparerFor(locale);
  const filterFn: Definition['filterFn'] = ({ original }, _id, test: Test<Row>) => test(original);
  const columns = fields.map((field): Definition => ({
    id: field.key,
    accessorFn({ row }) {
      const value = valueOf(field, row);
      // A column that is only a `cell` and a `compare` has no value that could be empty.
      if (field.compare && !field.value && !(field.key in Object(row))) return row;
      return isEmpty(value) ? undefined : value;
    },
    sortUndefined: 'last',
    sortFn: (a, b, id) =>
      field.compare?.(a.original.row, b.original.row) ?? compareValues(a.getValue(id), b.getValue(id)),
    filterFn,
  }));

  function testFor(field: Field<Row>): (filter: string) => Test<Row> {
    const { matches } = field;
    if (matches)
      return (filter) =>
        ({ row }) =>
          matches(row, filter);
    if (field.isText) return finder([field], locale);
    return (filter) =>
      ({ row }) =>
        choicesIn(valueOf(field, row), locale).includes(filter);
  }
  const tests = new Map(fields.map((field) => [field.key, testFor(field)]));
  const searched = fields.filter(({ searchable }) => searchable !== false);
  tests.set(SEARCH, finder(searched, locale));

  // The table keeps the values that it has read until its data changes, so new columns need a new array.
  return { data: [...entries], columns: [...columns, { id: SEARCH, filterFn }], tests };
}

const NONE: never[] = [];

/** The rows that pass the search and the filters, in order. With `manual`, they are left as they are. */
export function useRowModel<Row>(
  entries: Entry<Row>[],
  allColumns: readonly Column<Row>[],
  { sort, search: text, filters }: DataTableQuery,
  locale: string,
  manual: boolean,
): Entry<Row>[] {
  const fields = useStable(
    allColumns.map(({ key, value, compare, matches, searchable, filter }) => {
      return { key, value, compare, matches, searchable, isText: filter === 'text' };
    }),
  );
  const isIdle = manual || !(sort || text.trim() || Object.keys(filters).length);
  const input = isIdle ? NONE : entries;
  const { data, columns, tests } = useMemo(() => modelOf(input, fields, locale), [input, fields, locale]);

  // A URL can name a column that does not exist, which is ignored.
  const columnFilters = useMemo(
    () =>
      Object.entries({ ...filters, [SEARCH]: text.trim() }).flatMap(([id, filter]) => {
        const value = filter && tests.get(id)?.(filter);
        return value ? [{ id, value }] : [];
      }),
    [filters, text, tests],
  );
  const sorting = useMemo(
    () => (sort && tests.has(sort.key) ? [{ id: sort.key, desc: sort.direction === 'desc' }] : NONE),
    [sort, tests],
  );

  const table = useTable({ features, data, columns, state: { columnFilters, sorting } }, () => null);
  const { rows } = table.getRowModel();
  return useMemo(() => (isIdle ? entries : rows.map(({ original }) => original)), [isIdle, entries, rows]);
}
