import { Toolbar } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Toolbar.Root aria-label="Tools" orientation="vertical" variant="solid">
      <Toolbar.ToggleGroup aria-label="Tool" defaultValue="draw">
        <Toolbar.ToggleItem value="draw" aria-label="Draw">
          <EditIcon />
        </Toolbar.ToggleItem>
        <Toolbar.ToggleItem value="zoom" aria-label="Zoom">
          <SearchIcon />
        </Toolbar.ToggleItem>
      </Toolbar.ToggleGroup>
      <Toolbar.Separator />
      <Toolbar.Button aria-label="Add">
        <PlusIcon />
      </Toolbar.Button>
    </Toolbar.Root>
  );
}

function EditIcon() {
  return (
    <svg aria-hidden width="16" height="16" fill="none" stroke="currentColor" strokeWidth="1.3">
      <path d="M2.5 13.5l.7-3L11 2.7 13.3 5l-7.8 7.8z" />
    </svg>
  );
}

function SearchIcon() {
  return (
    <svg aria-hidden width="16" height="16" fill="none" stroke="currentColor" strokeWidth="1.3">
      <path d="M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM10.5 10.5l3 3" />
    </svg>
  );
}

function PlusIcon() {
  return (
    <svg aria-hidden width="16" height="16" fill="none" stroke="currentColor" strokeWidth="1.3">
      <path d="M8 3v10M3 8h10" />
    </svg>
  );
}
