import { Button, CheckboxGroup, Dialog } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Dialog.Root>
      <Dialog.Trigger>
        <Button variant="soft">Filters</Button>
      </Dialog.Trigger>
      <Dialog.Content side="end">
        <Dialog.Title>Filters</Dialog.Title>
        <Dialog.Description size="2" mb="4" color="gray">
          Choose which tasks to show.
        </Dialog.Description>
        <CheckboxGroup.Root aria-label="Status" defaultValue={['open']} mb="5">
          <CheckboxGroup.Item value="open">Open</CheckboxGroup.Item>
          <CheckboxGroup.Item value="done">Done</CheckboxGroup.Item>
        </CheckboxGroup.Root>
        <Dialog.Close>
          <Button>Apply</Button>
        </Dialog.Close>
      </Dialog.Content>
    </Dialog.Root>
  );
}
