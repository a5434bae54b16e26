import { Card, Inset, Table, Text } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Card size="3" style={{ maxWidth: 360 }}>
      <Text as="p" weight="bold">
        Usage
      </Text>
      <Inset side="x" mt="2">
        <Table.Root>
          <Table.Body>
            {[
              ['Builds', '1,204'],
              ['Storage', '18 GB'],
            ].map(([name, amount]) => (
              <Table.Row key={name}>
                <Table.RowHeaderCell>{name}</Table.RowHeaderCell>
                <Table.Cell justify="end">{amount}</Table.Cell>
              </Table.Row>
            ))}
          </Table.Body>
        </Table.Root>
      </Inset>
      <Text as="p" size="2" color="gray" mt="4">
        Resets on the first of each month.
      </Text>
    </Card>
  );
}
