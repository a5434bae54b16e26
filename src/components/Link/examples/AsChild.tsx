import { Link } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Link asChild size="2">
      <button type="button">Send the code again</button>
    </Link>
  );
}
