import { Button, DropdownMenu } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <DropdownMenu.Root>
      <DropdownMenu.Trigger>
        <Button variant="soft">
          Options
          <DropdownMenu.TriggerIcon />
        </Button>
      </DropdownMenu.Trigger>
      <DropdownMenu.Content>
        <DropdownMenu.Item icon={<EditIcon />} shortcut="⌘ E">
          Edit
        </DropdownMenu.Item>
        <DropdownMenu.Item inset disabled>
          Archive
        </DropdownMenu.Item>
        <DropdownMenu.Sub>
          <DropdownMenu.SubTrigger icon={<FolderIcon />}>Move to</DropdownMenu.SubTrigger>
          <DropdownMenu.SubContent>
            <DropdownMenu.Item>Drafts</DropdownMenu.Item>
            <DropdownMenu.Item>Shared with the team</DropdownMenu.Item>
          </DropdownMenu.SubContent>
        </DropdownMenu.Sub>
        <DropdownMenu.Separator />
        <DropdownMenu.Item inset danger>
          Delete
        </DropdownMenu.Item>
      </DropdownMenu.Content>
    </DropdownMenu.Root>
  );
}

function EditIcon() {
  return (
    <svg aria-hidden width="16" height="16" fill="none" stroke="currentColor" strokeWidth="1.3">
      <path d="M2.5 13.5l.7-3L11 2.7 13.3 5l-7.8 7.8z" />
    </svg>
  );
}

function FolderIcon() {
  return (
    <svg aria-hidden width="16" height="16" fill="none" stroke="currentColor" strokeWidth="1.3">
      <path d="M2 3.5h4L7.5 5.5H14v7.5H2z" />
    </svg>
  );
}
