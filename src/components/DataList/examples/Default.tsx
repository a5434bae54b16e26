import { Badge, Code, DataList, Link } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <DataList.Root>
      <DataList.Item align="center">
        <DataList.Label>Status</DataList.Label>
        <DataList.Value>
          <Badge color="green">Active</Badge>
        </DataList.Value>
      </DataList.Item>
      <DataList.Item>
        <DataList.Label>Key</DataList.Label>
        <DataList.Value>
          <Code variant="ghost">pk_7Hq2xT</Code>
        </DataList.Value>
      </DataList.Item>
      <DataList.Item>
        <DataList.Label>Owner</DataList.Label>
        <DataList.Value>
          <Link href="#mira">Mira Okafor</Link>
        </DataList.Value>
      </DataList.Item>
    </DataList.Root>
  );
}
