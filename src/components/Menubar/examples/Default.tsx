import { Menubar } from 'dozen-ui';

const file: Menubar.ItemData[] = [
  { label: 'New document', shortcut: '⌘ N' },
  { label: 'Open recent', items: [{ label: 'Roadmap' }, { label: 'Meeting notes' }] },
];
const edit: Menubar.ItemData[] = [
  { label: 'Undo', shortcut: '⌘ Z' },
  { label: 'Redo', shortcut: '⇧ ⌘ Z', disabled: true },
  { type: 'separator' },
  { label: 'Find and replace', shortcut: '⌘ F' },
];

export default function Example(): React.JSX.Element {
  return (
    <Menubar.Root aria-label="Document">
      <Menubar.Menu value="file">
        <Menubar.Trigger>File</Menubar.Trigger>
        <Menubar.Content items={file} />
      </Menubar.Menu>
      <Menubar.Menu value="edit">
        <Menubar.Trigger>Edit</Menubar.Trigger>
        <Menubar.Content items={edit} />
      </Menubar.Menu>
    </Menubar.Root>
  );
}
