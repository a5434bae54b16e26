import type { ReactElement, ReactNode } from 'react';
import {
  DropdownMenu,
  Flex,
  IconButton,
  Separator,
  Sidebar,
  Text,
  toast,
  Tooltip,
} from '../../../src/index.ts';
import { Icon } from '../../helpers/icons.tsx';
import { Navigation } from './Navigation.tsx';

const quiet = { variant: 'ghost', color: 'gray' } as const;

function AccountMenu(): ReactElement {
  return (
    <DropdownMenu.Root>
      <DropdownMenu.Trigger>
        <IconButton variant="soft" radius="full" aria-label="Account: MO">
          <Text size="2" weight="medium">
            MO
          </Text>
        </IconButton>
      </DropdownMenu.Trigger>
      <DropdownMenu.Content
        align="end"
        items={[
          { type: 'label', label: 'mira@example.com' },
          { label: 'Profile', icon: <Icon name="user" /> },
          { label: 'Settings', icon: <Icon name="sliders" /> },
          { type: 'separator' },
          { label: 'Sign out', inset: true, onSelect: () => toast('Signed out') },
        ]}
      />
    </DropdownMenu.Root>
  );
}

/** The sidebar and top bar around a page. */
export function Shell({ children }: { children: ReactNode }): ReactElement {
  return (
    <Sidebar.Root>
      <Navigation />
      <Sidebar.Page>
        <Flex as="header" align="center" gap="4" px={{ initial: '4', sm: '6' }} py="3">
          <Sidebar.Trigger />
          <Text size="2" color="gray" truncate me="auto">
            Northwind workspace
          </Text>
          <Tooltip content="Notifications">
            <IconButton {...quiet} aria-label="Notifications" onClick={() => toast('Nothing new')}>
              <Icon name="bell" />
            </IconButton>
          </Tooltip>
          <AccountMenu />
        </Flex>
        <Separator size="4" />
        <Flex as="main" direction="column" gap="5" p={{ initial: '4', sm: '6' }}>
          {children}
        </Flex>
      </Sidebar.Page>
    </Sidebar.Root>
  );
}
