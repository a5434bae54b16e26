import { Link, Table, VisuallyHidden } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Table.Root variant="surface">
      <Table.Header>
        <Table.Row>
          <Table.ColumnHeaderCell>Invoice</Table.ColumnHeaderCell>
          <Table.ColumnHeaderCell>
            <VisuallyHidden>Actions</VisuallyHidden>
          </Table.ColumnHeaderCell>
        </Table.Row>
      </Table.Header>
      <Table.Body>
        <Table.Row>
          <Table.RowHeaderCell>March</Table.RowHeaderCell>
          <Table.Cell justify="end">
            <Link href="#march">Download</Link>
          </Table.Cell>
        </Table.Row>
      </Table.Body>
    </Table.Root>
  );
}
