import type { Meta, StoryObj } from '@storybook/react-vite';
import { valuesOf } from '../../../stories/helpers/VariantGrid.tsx';
import { Badge } from '../Badge/Badge.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { tableRoot } from './Table.css.ts';
import * as Table from './Table.tsx';

const meta: Meta<typeof Table.Root> = {
  title: 'Components/Table',
  component: Table.Root,
  subcomponents: {
    Header: Table.Header,
    Body: Table.Body,
    Row: Table.Row,
    Cell: Table.Cell,
    ColumnHeaderCell: Table.ColumnHeaderCell,
    RowHeaderCell: Table.RowHeaderCell,
  },
  args: { 'aria-label': 'Invoices' },
  parameters: {
    keyboard: [
      ['Tab', 'Moves to the table.'],
      ['Left or Right', 'Scrolls a table that is wider than its container.'],
    ],
  },
};
export default meta;

type Story = StoryObj<typeof Table.Root>;

const INVOICES = [
  { client: 'Harbour Lights', status: 'Paid', color: 'green', amount: '€1,250.00' },
  { client: 'Fern & Field', status: 'Due', color: 'amber', amount: '€480.00' },
  { client: 'Northwind Press', status: 'Late', color: 'red', amount: '€92.50' },
] as const;

const invoices = (count: number) => (
  <>
    <Table.Header>
      <Table.Row>
        <Table.ColumnHeaderCell>Client</Table.ColumnHeaderCell>
        <Table.ColumnHeaderCell>Status</Table.ColumnHeaderCell>
        <Table.ColumnHeaderCell justify="end">Amount</Table.ColumnHeaderCell>
      </Table.Row>
    </Table.Header>
    <Table.Body>
      {INVOICES.slice(0, count).map(({ client, status, color, amount }) => (
        <Table.Row key={client} align="center">
          <Table.RowHeaderCell minWidth="10rem">{client}</Table.RowHeaderCell>
          <Table.Cell>
            <Badge color={color}>{status}</Badge>
          </Table.Cell>
          <Table.Cell justify="end">{amount}</Table.Cell>
        </Table.Row>
      ))}
    </Table.Body>
  </>
);

export const Default: Story = { args: { children: invoices(3) } };

export const Surface: Story = {
  render: (args) => (
    <Flex direction="column" gap="4">
      {valuesOf(tableRoot, 'size').map((size) => (
        <Table.Root key={size} {...args} variant="surface" size={size}>
          {invoices(1)}
        </Table.Root>
      ))}
    </Flex>
  ),
};

/** A table that does not fit scrolls inside itself, and the page keeps its width. */
export const Narrow: Story = {
  args: { variant: 'surface', style: { maxWidth: 280 }, children: invoices(3) },
};

export const Selected: Story = {
  args: {
    variant: 'surface',
    hoverable: true,
    children: (
      <Table.Body>
        {INVOICES.map(({ client, amount }, index) => (
          <Table.Row key={client} selected={index === 1}>
            <Table.RowHeaderCell>{client}</Table.RowHeaderCell>
            <Table.Cell justify="end">{amount}</Table.Cell>
          </Table.Row>
        ))}
      </Table.Body>
    ),
  },
};

export const StickyHeader: Story = {
  args: { variant: 'surface', stickyHeader: true, maxHeight: '150px', children: invoices(3) },
};
