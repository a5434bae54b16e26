import { TabNav } from 'dozen-ui';

const pages = [
  { path: '#profile', title: 'Profile' },
  { path: '#security', title: 'Security' },
];
const currentPath = '#security';

export default function Example(): React.JSX.Element {
  return (
    <TabNav.Root aria-label="Account" size="1">
      {pages.map(({ path, title }) => (
        <TabNav.Link key={path} asChild active={path === currentPath}>
          <a href={path}>{title}</a>
        </TabNav.Link>
      ))}
    </TabNav.Root>
  );
}
