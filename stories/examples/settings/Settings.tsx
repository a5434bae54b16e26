import type { ReactElement } from 'react';
import {
  AlertDialog,
  Box,
  Button,
  Container,
  Flex,
  Heading,
  Text,
  toast,
  Toaster,
} from '../../../src/index.ts';
import { Confirm } from '../Confirm.tsx';
import { Notifications } from './Notifications.tsx';
import { Panel } from './Panel.tsx';
import { Profile } from './Profile.tsx';

export function Settings(): ReactElement {
  return (
    <Container size="3" px="4" py={{ initial: '5', sm: '8' }}>
      <Flex as="main" direction="column" gap="6">
        <Box>
          <Heading size="7" mb="1">
            Account settings
          </Heading>
          <Text as="p" size="2" color="gray">
            Your details, and what we send you.
          </Text>
        </Box>
        <Panel title="Profile" note="How you appear to the people you work with.">
          <Profile />
        </Panel>
        <Panel title="Notifications" note="Changes apply at once.">
          <Notifications />
        </Panel>
        <Panel title="Close account" note="This cannot be undone.">
          <Flex align="center" justify="between" gap="4" wrap="wrap">
            <Text size="2">Your projects pass to the next admin.</Text>
            <AlertDialog.Root>
              <AlertDialog.Trigger>
                <Button variant="soft" color="red">
                  Close account…
                </Button>
              </AlertDialog.Trigger>
              <Confirm
                title="Close your account?"
                action="Close account"
                onConfirm={() => void toast('Account closed')}
              >
                You will be signed out on every device.
              </Confirm>
            </AlertDialog.Root>
          </Flex>
        </Panel>
      </Flex>
      <Toaster />
    </Container>
  );
}
