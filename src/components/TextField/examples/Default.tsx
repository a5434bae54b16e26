import { TextField } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <TextField.Root aria-label="Search" placeholder="Search the docs" style={{ maxWidth: '18rem' }}>
      <TextField.Slot>
        <SearchIcon />
      </TextField.Slot>
      <TextField.Slot>⌘K</TextField.Slot>
    </TextField.Root>
  );
}

function SearchIcon() {
  return (
    <svg aria-hidden width="16" height="16" fill="none" stroke="currentColor" strokeWidth="1.3">
      <path d="M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM10.5 10.5l3 3" />
    </svg>
  );
}
