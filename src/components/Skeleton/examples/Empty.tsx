import { Skeleton } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return <Skeleton width="200px" height="48px" />;
}
