import { Link, VisuallyHidden } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Link href="#billing">
      Read more<VisuallyHidden> about billing</VisuallyHidden>
    </Link>
  );
}
