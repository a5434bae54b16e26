import type { ReactElement } from 'react';
import { Badge, Button, Card, Flex, NavigationMenu, Progress, Text, toast } from '../../../src/index.ts';
import { Icon } from '../../helpers/icons.tsx';

const PAGES = [
  ['Overview', 'home'],
  ['Projects', 'folder'],
  ['Inbox', 'mail'],
  ['People', 'user'],
  ['Settings', 'sliders'],
] as const;

/** The sidebar's content, which a narrow screen shows in a sheet. */
export function Navigation(): ReactElement {
  return (
    <Flex direction="column" justify="between" gap="6" flexGrow="1">
      <NavigationMenu.Root orientation="vertical" aria-label="Main">
        <NavigationMenu.List>
          {PAGES.map(([page, icon]) => (
            <NavigationMenu.Item key={page}>
              <NavigationMenu.Link href={`#${page}`} target="_self" active={page === 'Projects'}>
                <Icon name={icon} />
                {page}
                {page === 'Inbox' && <Badge ms="auto">4</Badge>}
              </NavigationMenu.Link>
            </NavigationMenu.Item>
          ))}
        </NavigationMenu.List>
      </NavigationMenu.Root>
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
    </Flex>
  );
}
