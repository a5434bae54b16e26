import { Avatar, Badge, Flex, Sidebar, Text } from 'dozen-ui';

const logo = <Avatar aria-hidden size="2" variant="solid" fallback="H" />;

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
    <Sidebar.Root height="26rem">
      <Sidebar.Panel>
        <Sidebar.Header rail={logo}>
          <Flex align="center" gap="3">
            {logo}
            <Text size="4" weight="bold">
              Harbour
            </Text>
          </Flex>
        </Sidebar.Header>
        <Sidebar.Group>
          <Sidebar.Item href="#overview" icon={icon('M2.5 7L8 2.5 13.5 7v6.5h-11z')}>
            Overview
          </Sidebar.Item>
          <Sidebar.Item href="#inbox" icon={icon('M2 3.5h12v9H2zM2 4l6 4.5L14 4')} badge={<Badge>4</Badge>}>
            Inbox
          </Sidebar.Item>
        </Sidebar.Group>
        <Sidebar.Group label="Workspace">
          <Sidebar.Sub label="Projects" icon={icon('M2 3.5h4l1.5 2H14V13H2z')}>
            <Sidebar.Item href="#active" current>
              Active
            </Sidebar.Item>
            <Sidebar.Item href="#archived">Archived</Sidebar.Item>
          </Sidebar.Sub>
        </Sidebar.Group>
        <Sidebar.Group mt="auto">
          <Sidebar.Item href="#settings" icon={icon('M2.5 5h11M2.5 11h11M6 3v4M10.5 9v4')}>
            Settings
          </Sidebar.Item>
        </Sidebar.Group>
      </Sidebar.Panel>
      <Sidebar.Page p="4">
        <Sidebar.Trigger />
      </Sidebar.Page>
    </Sidebar.Root>
  );
}
