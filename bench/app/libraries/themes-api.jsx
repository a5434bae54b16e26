import { list } from './list.js';

/** The scenes of Dozen and of Radix Themes, which take the same JSX. */
export function scenesOf({ Theme, Flex, Box, Text, Button, Tooltip, DropdownMenu, Dialog }) {
  return {
    Provider: ({ accent = 'indigo', appearance = 'light', children }) => (
      <Theme accentColor={accent} appearance={appearance}>
        {children}
      </Theme>
    ),
    elementsInRow: 4,
    rows: (count) =>
      list(count, (index) => (
        <Flex key={index} gap="3" align="center" justify="between" p="2">
          <Box flexGrow="1" px="2">
            <Text size="2" weight="medium" color="gray">{`Row ${index}`}</Text>
          </Box>
          <Button size="1" variant="soft" ml="2">
            Edit
          </Button>
        </Flex>
      )),
    buttons: (count) => list(count, (index) => <Button key={index}>Edit</Button>),
    tooltips: (count) =>
      list(count, (index) => (
        <Tooltip key={index} content="Edit this row">
          <Button>Edit</Button>
        </Tooltip>
      )),
    dialog: () => (
      <Dialog.Root>
        <Dialog.Trigger>
          <Button>Edit</Button>
        </Dialog.Trigger>
        <Dialog.Content>
          <Dialog.Title>Rename</Dialog.Title>
          <Dialog.Description>Choose a new name.</Dialog.Description>
          <Button>Save</Button>
        </Dialog.Content>
      </Dialog.Root>
    ),
    menus: (count) =>
      list(count, (index) => (
        <DropdownMenu.Root key={index}>
          <DropdownMenu.Trigger>
            <Button>Edit</Button>
          </DropdownMenu.Trigger>
          <DropdownMenu.Content>
            <DropdownMenu.Item>Rename</DropdownMenu.Item>
            <DropdownMenu.Item>Delete</DropdownMenu.Item>
          </DropdownMenu.Content>
        </DropdownMenu.Root>
      )),
  };
}
