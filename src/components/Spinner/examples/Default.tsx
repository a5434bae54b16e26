import { Spinner } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return <Spinner aria-label="Loading" />;
}
