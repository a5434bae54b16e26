import { TimeField } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return <TimeField aria-label="Starts at" defaultValue="16:05" width="8rem" />;
}
