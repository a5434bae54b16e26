import {
  AlertDialog,
  Box,
  Button,
  ContextMenu,
  DropdownMenu,
  Flex,
  Text,
  TextField,
  Theme,
  Tooltip,
} from 'dozen-ui';

export const screen = (
  <Theme>
    <Flex direction={{ initial: 'column', md: 'row' }} align="center" justify="between" gap="3" p="4">
      <ContextMenu.Root>
        <ContextMenu.Trigger>
          <Box flexGrow="1" px="2">
            <Text size="4" weight="medium">
              Projects
            </Text>
          </Box>
        </ContextMenu.Trigger>
        <ContextMenu.Content>
          <ContextMenu.Item>Rename</ContextMenu.Item>
        </ContextMenu.Content>
      </ContextMenu.Root>
      <TextField.Root size="2" placeholder="Search" />
      <DropdownMenu.Root>
        <Tooltip content="More actions">
          <DropdownMenu.Trigger>
            <Button variant="soft">More</Button>
          </DropdownMenu.Trigger>
        </Tooltip>
        <DropdownMenu.Content size="1">
          <DropdownMenu.Item>Duplicate</DropdownMenu.Item>
        </DropdownMenu.Content>
      </DropdownMenu.Root>
      <AlertDialog.Root>
        <AlertDialog.Trigger>
          <Button color="red" ml="2">
            Delete
          </Button>
        </AlertDialog.Trigger>
        <AlertDialog.Content maxWidth="450px">
          <AlertDialog.Title>Delete this project?</AlertDialog.Title>
          <AlertDialog.Description size="2">This cannot be undone.</AlertDialog.Description>
          <Flex gap="3" mt="4" justify="end">
            <AlertDialog.Cancel>
              <Button variant="soft">Cancel</Button>
            </AlertDialog.Cancel>
            <AlertDialog.Action>
              <Button color="red">Delete</Button>
            </AlertDialog.Action>
          </Flex>
        </AlertDialog.Content>
      </AlertDialog.Root>
    </Flex>
  </Theme>
);
