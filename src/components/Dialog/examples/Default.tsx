import { Button, Dialog, Flex, Text, TextField } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Dialog.Root>
      <Dialog.Trigger>
        <Button>Edit profile</Button>
      </Dialog.Trigger>
      <Dialog.Content maxWidth="450px">
        <Dialog.Title>Edit profile</Dialog.Title>
        <Dialog.Description size="2" mb="4" color="gray">
          Everyone in your workspace can see these details.
        </Dialog.Description>
        <Text as="label" size="2" weight="medium">
          Name
          <TextField.Root mt="1" placeholder="Mira Okafor" />
        </Text>
        <Flex gap="3" mt="5" justify="end">
          <Dialog.Close>
            <Button variant="soft" color="gray">
              Cancel
            </Button>
          </Dialog.Close>
          <Dialog.Close>
            <Button>Save</Button>
          </Dialog.Close>
        </Flex>
      </Dialog.Content>
    </Dialog.Root>
  );
}
