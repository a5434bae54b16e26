import { DataTable, Heading, Link } from 'dozen-ui';
import type { ReactElement } from 'react';
import { Link as RouterLink } from 'react-router';
import { CUSTOMERS, findInvoices, sumOf } from '../invoices.server.ts';
import { useLanguage } from '../languages/index.ts';
import type { Route } from './+types/customers.ts';

export function loader(): { customer: string; invoices: number; total: number }[] {
  return CUSTOMERS.map((customer) => ({
    customer,
    invoices: findInvoices({ customer }).length,
    total: sumOf({ customer }),
  }));
}

/** A short list, which the table sorts by itself. */
export default function Customers({ loaderData }: Route.ComponentProps): ReactElement {
  const { words, money } = useLanguage();
  return (
    <>
      <Heading size="7">{words.customers}</Heading>
      <DataTable
        aria-label={words.customers}
        variant="surface"
        rows={loaderData}
        rowKey="customer"
        columns={[
          {
            key: 'customer',
            header: words.customer,
            rowHeader: true,
            sortable: true,
            cell: ({ customer }) => (
              <Link asChild weight="medium" underline="hover">
                <RouterLink to={`/?${new URLSearchParams({ customer })}`}>{customer}</RouterLink>
              </Link>
            ),
          },
          {
            key: 'invoices',
            header: words.invoices,
            sortable: true,
            justify: 'end',
            display: { initial: 'none', xs: 'table-cell' },
          },
          {
            key: 'total',
            header: words.total,
            sortable: true,
            justify: 'end',
            cell: ({ total }) => money(total),
          },
        ]}
      />
    </>
  );
}
