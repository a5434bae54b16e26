import { Button, Dialog, DropdownMenu, Flex, Form, Heading, Tabs, Theme, Tooltip } from 'dozen-ui';
import { createAccent } from 'dozen-ui/color';
import Link from 'next/link';
import type { ReactElement } from 'react';

const brand = createAccent('#0b6e99');

export default function Home(): ReactElement {
  return (
    <Flex direction="column" align="start" gap="4">
      <Heading>A server page</Heading>
      <DropdownMenu.Root>
        <DropdownMenu.Trigger>
          <Button>Options</Button>
        </DropdownMenu.Trigger>
        <DropdownMenu.Content>
          <DropdownMenu.Item>Rename</DropdownMenu.Item>
        </DropdownMenu.Content>
      </DropdownMenu.Root>
      <Dialog.Root>
        <Tooltip content="Opens a dialog">
          <Dialog.Trigger>
            <Button variant="soft">About</Button>
          </Dialog.Trigger>
        </Tooltip>
        <Dialog.Content>
          <Dialog.Title>About this page</Dialog.Title>
          <Dialog.Description>It was rendered on the server.</Dialog.Description>
        </Dialog.Content>
      </Dialog.Root>
      <Tabs.Root defaultValue="one">
        <Tabs.List>
          <Tabs.Trigger value="one">Overview</Tabs.Trigger>
        </Tabs.List>
        <Tabs.Content value="one" />
      </Tabs.Root>
      <Form.Root action="/">
        <Form.Field name="query">
          <Form.Label>Search</Form.Label>
          <Form.Control required />
          <Form.Message match="valueMissing">Type something first.</Form.Message>
        </Form.Field>
        <Form.Submit>Find</Form.Submit>
      </Form.Root>
      <Theme accentColor={brand}>
        <Button asChild>
          <Link href="/signup">Sign up</Link>
        </Button>
      </Theme>
    </Flex>
  );
}
