import { Pagination } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return <Pagination count={24} page={2} href="#page-{page}" variant="soft" />;
}
