import { MagnifyingGlassIcon, PlusIcon } from '@radix-ui/react-icons';
import {
  AlertDialog,
  Button,
  DataTable,
  EmptyState,
  Flex,
  Heading,
  Tag,
  Text,
  type DataTableQuery,
} from 'dozen-ui';
import { useRef, useState, type ReactElement } from 'react';
import { Link, useSearchParams } from 'react-router';
import type { ListedInvoice } from '../invoice.ts';
import { findInvoices, sumOf } from '../invoices.server.ts';
import { useLanguage } from '../languages/index.ts';
import { useColumns } from '../parts/columns.tsx';
import { Deletion } from '../parts/Deletion.tsx';
import { Summary, type Sums } from '../parts/Summary.tsx';
import { readPreferences } from '../preferences.server.ts';
import { readQuery, writeQuery, type Query } from '../query.ts';
import type { Route } from './+types/invoices.ts';

const PAGE_SIZE = 8;

interface Listing {
  query: Query;
  rows: ListedInvoice[];
  rowCount: number;
  sums: Sums;
}

export async function loader({ request }: Route.LoaderArgs): Promise<Listing> {
  const query = readQuery(new URL(request.url).searchParams);
  const found = findInvoices({ search: query.search, ...query.filters });
  if (query.sort) {
    const { key, direction } = query.sort;
    const collator = new Intl.Collator((await readPreferences(request)).language, { numeric: true });
    found.sort((a, b) => (key === 'total' ? a.total - b.total : collator.compare(a[key], b[key])));
    if (direction === 'desc') found.reverse();
  }
  const page = Math.min(query.page, Math.ceil(found.length / PAGE_SIZE) || 1);
  const overdue = sumOf({ status: 'overdue' });
  return {
    query: { ...query, page },
    rows: found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE),
    rowCount: found.length,
    sums: { outstanding: sumOf({ status: 'sent' }) + overdue, overdue, paid: sumOf({ status: 'paid' }) },
  };
}

export default function Invoices({
  loaderData: { query, rows, rowCount, sums },
}: Route.ComponentProps): ReactElement {
  const { words } = useLanguage();
  const [, setParams] = useSearchParams();
  const [selected, setSelected] = useState<string[]>([]);
  // The numbers outlive `open`, so that the dialog keeps its title while it fades out.
  const [deletion, setDeletion] = useState({ open: false, numbers: [] as string[] });
  const columns = useColumns((number) => setDeletion({ open: true, numbers: [number] }));
  const heading = useRef<HTMLHeadingElement>(null);
  const hasDeleted = useRef(false);

  function show(next: DataTableQuery) {
    // Each letter of a search would otherwise be a step in the history.
    setParams(writeQuery(next), { replace: next.search !== query.search, preventScrollReset: true });
  }

  return (
    <>
      <Flex align="center" justify="between" gap="4" wrap="wrap">
        <div>
          <Heading ref={heading} tabIndex={-1} size="7" mb="1">
            {words.invoices}
          </Heading>
          <Text as="p" size="2" color="gray">
            {words.invoicesHint}
          </Text>
        </div>
        <Button asChild>
          <Link to="/invoices/new">
            <PlusIcon />
            {words.newInvoice}
          </Link>
        </Button>
      </Flex>
      <Summary sums={sums} />
      <DataTable
        aria-label={words.invoices}
        variant="surface"
        rowKey="number"
        {...{ rows, rowCount, columns, selected }}
        {...query}
        onQueryChange={show}
        pageSize={PAGE_SIZE}
        searchable
        selectable
        onSelectedChange={setSelected}
        toolbar={
          <>
            {query.filters.customer && (
              <Tag
                size="3"
                onRemove={() => show({ ...query, filters: { ...query.filters, customer: '' }, page: 1 })}
              >
                {query.filters.customer}
              </Tag>
            )}
            {selected.length > 0 && (
              <Button
                variant="soft"
                color="red"
                onClick={() => setDeletion({ open: true, numbers: selected })}
              >
                {words.deleteSelected}
              </Button>
            )}
          </>
        }
        noResults={
          <EmptyState
            icon={<MagnifyingGlassIcon width="22" height="22" />}
            title={words.noResults}
            description={words.noResultsHint}
            py="4"
          >
            <Button asChild variant="plain">
              <Link to="/">{words.showAll}</Link>
            </Button>
          </EmptyState>
        }
      />
      <AlertDialog.Root open={deletion.open} onOpenChange={(open) => setDeletion({ ...deletion, open })}>
        <Deletion
          numbers={deletion.numbers}
          onDeleted={() => {
            hasDeleted.current = true;
            setSelected(selected.filter((number) => !deletion.numbers.includes(number)));
          }}
          onCloseAutoFocus={() => {
            // The button that opened the dialog went with the rows.
            if (hasDeleted.current) heading.current?.focus();
            hasDeleted.current = false;
          }}
        />
      </AlertDialog.Root>
    </>
  );
}
