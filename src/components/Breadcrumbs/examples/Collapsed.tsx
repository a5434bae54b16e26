import { Breadcrumbs } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Breadcrumbs.Root maxItems={3} separator="/">
      <Breadcrumbs.Item href="#home">Home</Breadcrumbs.Item>
      <Breadcrumbs.Item href="#teams">Teams</Breadcrumbs.Item>
      <Breadcrumbs.Item href="#mobile">Mobile</Breadcrumbs.Item>
      <Breadcrumbs.Item href="#files">Files</Breadcrumbs.Item>
      <Breadcrumbs.Item>Brief.pdf</Breadcrumbs.Item>
    </Breadcrumbs.Root>
  );
}
