import { DataList } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <DataList.Root orientation={{ initial: 'vertical', sm: 'horizontal' }}>
      <DataList.Item>
        <DataList.Label>Address</DataList.Label>
        <DataList.Value>12 Harbour Lane, Whitby</DataList.Value>
      </DataList.Item>
      <DataList.Item>
        <DataList.Label>Delivery</DataList.Label>
        <DataList.Value>Thursday, before noon</DataList.Value>
      </DataList.Item>
    </DataList.Root>
  );
}
