import { ToggleGroup } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <ToggleGroup.Root aria-label="Filter" defaultValue="unread">
      <ToggleGroup.Item value="unread">Unread</ToggleGroup.Item>
      <ToggleGroup.Item value="starred">Starred</ToggleGroup.Item>
      <ToggleGroup.Item value="mentions">Mentions</ToggleGroup.Item>
    </ToggleGroup.Root>
  );
}
