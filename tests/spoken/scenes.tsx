import { useState, type ReactElement } from 'react';
import {
  Button,
  Combobox,
  DataTable,
  DatePicker,
  Dialog,
  DropdownMenu,
  Form,
  Select,
  TextField,
  toast,
  Toaster,
} from '../../src/index.ts';

// What both the virtual screen reader and Orca listen to.

export function DialogFromMenu(): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <>
      <DropdownMenu.Root>
        <DropdownMenu.Trigger>
          <Button>Actions</Button>
        </DropdownMenu.Trigger>
        <DropdownMenu.Content items={[{ label: 'Rename', onSelect: () => setOpen(true) }]} />
      </DropdownMenu.Root>
      <Dialog.Root open={open} onOpenChange={setOpen}>
        <Dialog.Content>
          <Dialog.Title>Rename project</Dialog.Title>
          <Dialog.Description>Links keep working.</Dialog.Description>
          <TextField.Root aria-label="New name" />
        </Dialog.Content>
      </Dialog.Root>
    </>
  );
}

export const PlainDialog = (): ReactElement => (
  <Dialog.Root>
    <Dialog.Trigger>
      <Button>Invite</Button>
    </Dialog.Trigger>
    <Dialog.Content>
      <Dialog.Title>Invite a colleague</Dialog.Title>
      <Dialog.Description>They get a link.</Dialog.Description>
      <TextField.Root aria-label="Email" />
    </Dialog.Content>
  </Dialog.Root>
);

export const EmptyForm = (): ReactElement => (
  <Form.Root>
    {['Name', 'Email', 'Street', 'Town'].map((name) => (
      <Form.Field key={name} name={name}>
        <Form.Label>{name}</Form.Label>
        <Form.Control required autoComplete="off" />
        <Form.Message />
      </Form.Field>
    ))}
    <Form.Submit>Send</Form.Submit>
  </Form.Root>
);

export const Menu = (): ReactElement => (
  <DropdownMenu.Root>
    <DropdownMenu.Trigger>
      <Button>Options</Button>
    </DropdownMenu.Trigger>
    <DropdownMenu.Content>
      <DropdownMenu.Item shortcut="F2">Rename</DropdownMenu.Item>
      <DropdownMenu.CheckboxItem checked>Pinned</DropdownMenu.CheckboxItem>
      <DropdownMenu.Sub>
        <DropdownMenu.SubTrigger>Export</DropdownMenu.SubTrigger>
        <DropdownMenu.SubContent>
          <DropdownMenu.Item>As PDF</DropdownMenu.Item>
        </DropdownMenu.SubContent>
      </DropdownMenu.Sub>
    </DropdownMenu.Content>
  </DropdownMenu.Root>
);

export const Region = (): ReactElement => (
  <Select.Root defaultValue="dub">
    <Select.Trigger aria-label="Region" />
    <Select.Content>
      <Select.Item value="dub">Dublin</Select.Item>
      <Select.Item value="fra">Frankfurt</Select.Item>
    </Select.Content>
  </Select.Root>
);

const CITIES = ['Paris', 'Parma', 'Oslo'].map((label) => ({ label, value: label }));

export const City = (): ReactElement => <Combobox aria-label="City" items={CITIES} />;

export const DueDate = (): ReactElement => <DatePicker aria-label="Due" defaultValue="2020-03-16" />;

export const Archive = (): ReactElement => (
  <>
    <Button onClick={() => toast('Task archived', { action: { label: 'Undo', onClick() {} } })}>
      Archive
    </Button>
    <Toaster />
  </>
);

const PLANETS = [{ name: 'Mars' }, { name: 'Earth' }];

export const Planets = (): ReactElement => (
  <DataTable
    aria-label="Planets"
    rows={PLANETS}
    rowKey="name"
    columns={[{ key: 'name', header: 'Name', sortable: true }]}
  />
);
