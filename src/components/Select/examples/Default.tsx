import { Select } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Select.Root defaultValue="frankfurt">
      <Select.Trigger aria-label="Region" />
      <Select.Content>
        <Select.Group>
          <Select.Label>Europe</Select.Label>
          <Select.Item value="dublin">Dublin</Select.Item>
          <Select.Item value="frankfurt">Frankfurt</Select.Item>
          <Select.Item value="stockholm" disabled>
            Stockholm
          </Select.Item>
        </Select.Group>
        <Select.Separator />
        <Select.Group>
          <Select.Label>Americas</Select.Label>
          <Select.Item value="oregon">Oregon</Select.Item>
          <Select.Item value="sao-paulo">São Paulo</Select.Item>
        </Select.Group>
      </Select.Content>
    </Select.Root>
  );
}
