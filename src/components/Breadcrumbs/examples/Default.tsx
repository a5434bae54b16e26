import { Breadcrumbs } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Breadcrumbs.Root>
      <Breadcrumbs.Item href="#home">Home</Breadcrumbs.Item>
      <Breadcrumbs.Item href="#projects">Projects</Breadcrumbs.Item>
      <Breadcrumbs.Item>Offline sync</Breadcrumbs.Item>
    </Breadcrumbs.Root>
  );
}
