import { EmptyState } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return <EmptyState title="No results" description="Try other words, or fewer filters." py="4" />;
}
