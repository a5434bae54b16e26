import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { Badge } from '../Badge/Badge.tsx';
import { Text } from '../Text/Text.tsx';
import { DataTable } from './DataTable.tsx';
import DefaultExample from './examples/Default.tsx';
import VirtualExample from './examples/Virtual.tsx';
import type { DataTableColumn, DataTableProps } from './types.ts';

const CLIENTS = ['Harbour Lights', 'Fern & Field', 'Northwind Press', 'Écluse Studio', 'Oak Lane Dental'];
const COLORS = { Paid: 'green', Due: 'amber', Late: 'red' } as const;
const STATUSES = ['Paid', 'Due', 'Paid', 'Late'] as const;

const invoices = (count: number) =>
  Array.from({ length: count }, (_, index) => ({
    id: index + 1,
    number: `INV-${1001 + index}`,
    client: CLIENTS[index % CLIENTS.length],
    status: STATUSES[index % STATUSES.length] ?? 'Paid',
    due: new Date(2026, 2, 1 + ((index * 5) % 60), 12),
    amount: 92.5 + ((index * 7919) % 4200),
  }));
type Invoice = ReturnType<typeof invoices>[number];

const euros = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'EUR' });

const COLUMNS: DataTableColumn<Invoice>[] = [
  { key: 'number', header: 'Invoice', sortable: true, rowHeader: true, minWidth: 104 },
  { key: 'client', header: 'Client', sortable: true, minWidth: 150 },
  { key: 'status', header: 'Status', cell: ({ status }) => <Badge color={COLORS[status]}>{status}</Badge> },
  { key: 'due', header: 'Due', sortable: true, minWidth: 120 },
  {
    key: 'amount',
    header: 'Amount',
    sortable: true,
    justify: 'end',
    cell: ({ amount }) => euros.format(amount),
  },
];

const BASE: DataTableProps<Invoice, 'id'> = {
  'aria-label': 'Invoices',
  variant: 'surface',
  rows: invoices(64),
  rowKey: 'id',
  columns: COLUMNS,
  pageSize: 5,
};

const meta: Meta<typeof DataTable<Invoice, 'id'>> = {
  title: 'Components/DataTable',
  component: DataTable,
  parameters: {
    keyboard: [
      ['Enter or Space', 'On a heading, sorts up, then down, then not at all. On a row, runs `onRowClick`.'],
      ['Up or Down', 'Moves between rows that have an action.'],
      ['Shift + Space', 'On a checkbox, selects the run from the row that was ticked last.'],
      ['Left or Right', 'On a resize handle, changes the width. Enter resets it.'],
    ],
  },
};
export default meta;

type Story = StoryObj<typeof meta>;

export const Default: StoryObj = example(DefaultExample);

/** `VirtualDataTable` takes the same props, and renders only the rows in view. */
export const Virtual: StoryObj = example(VirtualExample);

export const Everything: Story = {
  args: {
    ...BASE,
    columns: COLUMNS.map((column, index) => ({
      ...column,
      hideable: index > 0,
      resizable: index < 2,
      filter: column.key === 'status' ? 'select' : undefined,
    })),
    searchable: true,
    selectable: true,
    hoverable: true,
    pinFirstColumn: true,
    defaultSelected: [2, 3],
    defaultExpanded: [4],
    defaultSort: { key: 'number', direction: 'asc' },
    renderExpanded: ({ client }) => <Text color="gray">{`Two reminders were sent to ${client}.`}</Text>,
  },
};

export const Loading: Story = { args: { ...BASE, rows: undefined, pageSize: 3 } };

export const Empty: Story = { args: { ...BASE, rows: [] } };

export const NoResults: Story = { args: { ...BASE, searchable: true, defaultSearch: 'Zeppelin' } };

export const Failed: Story = { args: { ...BASE, error: true, onRetry() {} } };
