import { Sidebar } from 'dozen-ui';

const icon = (path: string) => (
  <svg
    width="16"
    height="16"
    viewBox="0 0 16 16"
    fill="none"
    stroke="currentColor"
    strokeWidth="1.3"
    strokeLinecap="round"
    strokeLinejoin="round"
  >
    <path d={path} />
  </svg>
);

export default function Example(): React.JSX.Element {
  return (
    <Sidebar.Root defaultCollapsed height="12rem">
      <Sidebar.Panel aria-label="Mail">
        <Sidebar.Group>
          <Sidebar.Item href="#inbox" icon={icon('M2 3.5h12v9H2zM2 4l6 4.5L14 4')} current>
            Inbox
          </Sidebar.Item>
          <Sidebar.Item href="#folders" icon={icon('M2 3.5h4l1.5 2H14V13H2z')}>
            Folders
          </Sidebar.Item>
        </Sidebar.Group>
      </Sidebar.Panel>
      <Sidebar.Page p="4">
        <Sidebar.Trigger />
      </Sidebar.Page>
    </Sidebar.Root>
  );
}
