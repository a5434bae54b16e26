import { Progress } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return <Progress aria-label="Upload" value={60} />;
}
