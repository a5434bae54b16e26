import { Calendar } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return <Calendar aria-label="Day" defaultValue="2024-03-15" />;
}
