'use client';

import { Badge, DataTable, type DataTableColumn } from 'dozen-ui';

const invoices = [
  { id: 1, client: 'Harbour Lights', status: 'Paid', amount: 1250 },
  { id: 2, client: 'Fern & Field', status: 'Due', amount: 480 },
  { id: 3, client: 'Northwind Press', status: 'Due', amount: 92.5 },
  { id: 4, client: 'Écluse Studio', status: 'Paid', amount: 3600 },
  { id: 5, client: 'Oak Lane Dental', status: 'Paid', amount: 715 },
];

const euros = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'EUR' });

const columns: DataTableColumn<(typeof invoices)[number]>[] = [
  { key: 'client', header: 'Client', sortable: true, rowHeader: true },
  {
    key: 'status',
    header: 'Status',
    filter: 'select',
    cell: ({ status }) => <Badge color={status === 'Paid' ? 'green' : 'amber'}>{status}</Badge>,
  },
  {
    key: 'amount',
    header: 'Amount',
    sortable: true,
    justify: 'end',
    cell: ({ amount }) => euros.format(amount),
  },
];

export default function Example(): React.JSX.Element {
  return (
    <DataTable
      aria-label="Invoices"
      variant="surface"
      rows={invoices}
      rowKey="id"
      columns={columns}
      pageSize={4}
      searchable
      selectable
    />
  );
}
