'use client';

import { AlertDialog, Button, Flex } from 'dozen-ui';

// Stands in for a request.
const deleteProject = () => new Promise<void>((resolve) => setTimeout(resolve, 1200));

export default function Example(): React.JSX.Element {
  return (
    <AlertDialog.Root>
      <AlertDialog.Trigger>
        <Button color="red" variant="soft">
          Delete project
        </Button>
      </AlertDialog.Trigger>
      <AlertDialog.Content maxWidth="450px">
        <AlertDialog.Title>Delete Atlas?</AlertDialog.Title>
        <AlertDialog.Description size="2">
          Its 214 tasks and their comments go with it. This cannot be undone.
        </AlertDialog.Description>
        <Flex gap="3" mt="5" justify="end">
          <AlertDialog.Cancel>
            <Button variant="soft" color="gray">
              Cancel
            </Button>
          </AlertDialog.Cancel>
          <AlertDialog.Action onClick={deleteProject}>
            <Button color="red">Delete</Button>
          </AlertDialog.Action>
        </Flex>
      </AlertDialog.Content>
    </AlertDialog.Root>
  );
}
