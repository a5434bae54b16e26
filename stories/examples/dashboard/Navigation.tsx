import type { ReactElement } from 'react';
import { Badge, Button, Card, Flex, Progress, Sidebar, Text, toast } from '../../../src/index.ts';
import { Icon } from '../../helpers/icons.tsx';
import { Brand, Logo } from '../Brand.tsx';

const PAGES = [
  ['Overview', 'home'],
  ['Projects', 'folder'],
  ['Inbox', 'mail'],
  ['People', 'user'],
  ['Settings', 'sliders'],
] as const;

export function Navigation(): ReactElement {
  return (
    <Sidebar.Panel aria-label="Main">
      <Sidebar.Header rail={<Logo />}>
        <Brand />
      </Sidebar.Header>
      <Sidebar.Group>
        {PAGES.map(([page, icon]) => (
          <Sidebar.Item
            key={page}
            href={`#${page}`}
            target="_self"
            icon={<Icon name={icon} />}
            current={page === 'Projects'}
            badge={page === 'Inbox' && <Badge>4</Badge>}
          >
            {page}
          </Sidebar.Item>
        ))}
      </Sidebar.Group>
      <Sidebar.Footer>
        <Card>
          <Flex direction="column" gap="2">
            <Text size="2" weight="medium">
              Team plan
            </Text>
            <Progress aria-label="Seats used" size="1" value={18} max={25} />
            <Text size="1" color="gray">
              18 of 25 seats used
            </Text>
            <Button
              size="1"
              variant="soft"
              mt="1"
              onClick={() => toast.info('We will be in touch about more seats')}
            >
              Add seats
            </Button>
          </Flex>
        </Card>
      </Sidebar.Footer>
    </Sidebar.Panel>
  );
}
