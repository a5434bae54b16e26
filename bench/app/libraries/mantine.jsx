import { Box, Button, Flex, MantineProvider, Menu, Modal, Text, Tooltip } from '@mantine/core';
import '@mantine/core/styles.css';
import { useMemo, useState } from 'react';
import { list } from './list.js';

function Provider({ accent = 'indigo', appearance = 'light', children }) {
  const theme = useMemo(() => ({ primaryColor: accent }), [accent]);
  return (
    <MantineProvider theme={theme} forceColorScheme={appearance}>
      {children}
    </MantineProvider>
  );
}

/** Mantine waits for a transition's first frames before it shows an overlay, unless told not to. */
const AT_ONCE = { duration: 0 };

function Dialog() {
  const [opened, setOpened] = useState(false);
  return (
    <>
      <Button onClick={() => setOpened(true)}>Edit</Button>
      <Modal opened={opened} onClose={() => setOpened(false)} title="Rename" transitionProps={AT_ONCE}>
        <Text>Choose a new name.</Text>
        <Button>Save</Button>
      </Modal>
    </>
  );
}

export default {
  Provider,
  dialog: () => <Dialog />,
  // Its Button is three elements.
  elementsInRow: 6,
  rows: (count) =>
    list(count, (index) => (
      <Flex key={index} gap="sm" align="center" justify="space-between" p="xs">
        <Box flex="1" px="xs">
          <Text span size="sm" fw={500} c="dimmed">{`Row ${index}`}</Text>
        </Box>
        <Button size="xs" variant="light" ml="xs">
          Edit
        </Button>
      </Flex>
    )),
  buttons: (count) => list(count, (index) => <Button key={index}>Edit</Button>),
  tooltips: (count) =>
    list(count, (index) => (
      <Tooltip key={index} label="Edit this row">
        <Button>Edit</Button>
      </Tooltip>
    )),
  menus: (count) =>
    list(count, (index) => (
      <Menu key={index} transitionProps={AT_ONCE}>
        <Menu.Target>
          <Button>Edit</Button>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Item>Rename</Menu.Item>
          <Menu.Item>Delete</Menu.Item>
        </Menu.Dropdown>
      </Menu>
    )),
};
