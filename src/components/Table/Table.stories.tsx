import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { valuesOf } from '../../../stories/helpers/VariantGrid.tsx';
import { Badge } from '../Badge/Badge.tsx';
import { Flex } from '../Flex/Flex.tsx';
import DefaultExample from './examples/Default.tsx';
import InteractiveExample from './examples/Interactive.tsx';
import { tableRoot } from './Table.css.ts';
import * as Table from './Table.tsx';

const meta: Meta<typeof Table.Root> = {
  title: 'Components/Table',
  component: Table.Root,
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

export const Default: StoryObj = example(DefaultExample);

/** Rows can show hover and selection, and the header can stay as they scroll. */
export const Interactive: StoryObj = example(InteractiveExample);

export const Surface: Story = {
  render: (args) => (
    <Flex direction="column" gap="4">
      {valuesOf(tableRoot, 'size').map((size) => (
        <Table.Root key={size} {...args} aria-label={`Size ${size}`} variant="surface" size={size}>
          {invoices(1)}
        </Table.Root>
      ))}
    </Flex>
  ),
};

/** A table that does not fit scrolls inside itself, and the page keeps its width. */
export const Narrow: Story = {
  args: { 'aria-label': 'Invoices', variant: 'surface', style: { maxWidth: 280 }, children: invoices(3) },
};
