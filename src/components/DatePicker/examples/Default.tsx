import { DatePicker } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return <DatePicker aria-label="Due date" defaultValue="2024-03-15" width="12rem" />;
}
