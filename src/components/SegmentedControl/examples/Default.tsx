import { SegmentedControl } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <SegmentedControl.Root aria-label="Period" defaultValue="week">
      <SegmentedControl.Item value="day">Day</SegmentedControl.Item>
      <SegmentedControl.Item value="week">Week</SegmentedControl.Item>
      <SegmentedControl.Item value="month">Month</SegmentedControl.Item>
    </SegmentedControl.Root>
  );
}
