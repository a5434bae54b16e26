import { ToggleGroup } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <ToggleGroup.Root
      type="multiple"
      variant="solid"
      radius="full"
      aria-label="Repeat on"
      defaultValue={['Mon', 'Thu']}
    >
      {['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'].map((day) => (
        <ToggleGroup.Item key={day} value={day} disabled={day === 'Sat'}>
          {day}
        </ToggleGroup.Item>
      ))}
    </ToggleGroup.Root>
  );
}
