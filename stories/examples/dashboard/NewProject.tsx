import { useState, type ReactElement } from 'react';
import { Button, Dialog, Flex, Form, Select } from '../../../src/index.ts';
import { Icon } from '../../helpers/icons.tsx';
import { TEAMS } from './projects.ts';

export function NewProject({ onCreate }: { onCreate: (name: string, team: string) => void }): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <Dialog.Root open={open} onOpenChange={setOpen}>
      <Dialog.Trigger>
        <Button>
          <Icon name="plus" /> New project
        </Button>
      </Dialog.Trigger>
      <Dialog.Content maxWidth="28rem">
        <Dialog.Title>New project</Dialog.Title>
        <Dialog.Description size="2" color="gray" mb="4">
          Everyone in the team will see it.
        </Dialog.Description>
        <Form.Root
          onSubmit={(event, { name, team }) => {
            event.preventDefault();
            onCreate(name as string, team as string);
            setOpen(false);
          }}
        >
          <Form.Field name="name">
            <Form.Label>Name</Form.Label>
            <Form.Control required autoComplete="off" />
            <Form.Message match="valueMissing">Give the project a name.</Form.Message>
          </Form.Field>
          <Form.Field name="team">
            <Form.Label>Team</Form.Label>
            <Select.Root defaultValue="Design">
              <Select.Trigger />
              <Select.Content position="popper">
                {TEAMS.map((team) => (
                  <Select.Item key={team} value={team}>
                    {team}
                  </Select.Item>
                ))}
              </Select.Content>
            </Select.Root>
          </Form.Field>
          <Flex gap="3" justify="end" wrap="wrap" mt="2">
            <Dialog.Close>
              <Button type="button" variant="soft" color="gray">
                Cancel
              </Button>
            </Dialog.Close>
            <Form.Submit>Create project</Form.Submit>
          </Flex>
        </Form.Root>
      </Dialog.Content>
    </Dialog.Root>
  );
}
