import { TimeField } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <TimeField
      aria-label="Starts at"
      defaultValue="16:05:30"
      granularity="second"
      hourCycle={24}
      width="8rem"
    />
  );
}
