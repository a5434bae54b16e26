import { Table } from 'dozen-ui';

const invoices = [
  { client: 'Harbour Lights', amount: '€1,250.00' },
  { client: 'Fern & Field', amount: '€480.00' },
  { client: 'Northwind Press', amount: '€92.50' },
];

export default function Example(): React.JSX.Element {
  return (
    <Table.Root aria-label="Invoices">
      <Table.Header>
        <Table.Row>
          <Table.ColumnHeaderCell>Client</Table.ColumnHeaderCell>
          <Table.ColumnHeaderCell justify="end">Amount</Table.ColumnHeaderCell>
        </Table.Row>
      </Table.Header>
      <Table.Body>
        {invoices.map(({ client, amount }) => (
          <Table.Row key={client}>
            <Table.RowHeaderCell>{client}</Table.RowHeaderCell>
            <Table.Cell justify="end">{amount}</Table.Cell>
          </Table.Row>
        ))}
      </Table.Body>
    </Table.Root>
  );
}
