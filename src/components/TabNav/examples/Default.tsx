import { Badge, TabNav } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <TabNav.Root aria-label="Project">
      <TabNav.Link href="#overview" active>
        Overview
      </TabNav.Link>
      <TabNav.Link href="#issues">
        Issues{' '}
        <Badge ml="2" color="gray" radius="full">
          12
        </Badge>
      </TabNav.Link>
      <TabNav.Link href="#settings">Settings</TabNav.Link>
    </TabNav.Root>
  );
}
