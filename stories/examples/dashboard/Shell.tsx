import type { ReactElement, ReactNode } from 'react';
import {
  Box,
  Dialog,
  DropdownMenu,
  Flex,
  IconButton,
  Separator,
  Text,
  toast,
  Tooltip,
} from '../../../src/index.ts';
import { Icon } from '../../helpers/icons.tsx';
import { Brand } from '../Brand.tsx';
import { Navigation } from './Navigation.tsx';

const quiet = { variant: 'ghost', color: 'gray' } as const;

function NavigationSheet(): ReactElement {
  return (
    <Dialog.Root>
      <Dialog.Trigger>
        <IconButton {...quiet} aria-label="Open navigation">
          <Icon name="menu" />
        </IconButton>
      </Dialog.Trigger>
      <Dialog.Content side="start" width="17.5rem" size="2" aria-describedby={undefined}>
        <Flex direction="column" gap="4" height="100%">
          <Flex align="center" justify="between">
            <Dialog.Title mb="0" size="4">
              Harbour
            </Dialog.Title>
            <Dialog.Close>
              <IconButton {...quiet} aria-label="Close navigation">
                <Icon name="close" />
              </IconButton>
            </Dialog.Close>
          </Flex>
          <Navigation />
        </Flex>
      </Dialog.Content>
    </Dialog.Root>
  );
}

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
    <Flex minHeight="100dvh">
      <Flex display={{ initial: 'none', md: 'flex' }} flexShrink="0">
        <Flex
          direction="column"
          gap="5"
          width="14rem"
          height="100dvh"
          position="sticky"
          top="0"
          px="4"
          pt="3"
          pb="4"
        >
          <Brand />
          <Navigation />
        </Flex>
        <Separator orientation="vertical" size="4" />
      </Flex>
      <Box flexGrow="1" minWidth="0">
        <Flex as="header" align="center" gap="4" px={{ initial: '4', sm: '6' }} py="3">
          <Flex display={{ md: 'none' }}>
            <NavigationSheet />
          </Flex>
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
      </Box>
    </Flex>
  );
}
