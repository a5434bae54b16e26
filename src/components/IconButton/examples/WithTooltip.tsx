import { IconButton, Tooltip } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Tooltip content="Delete the draft">
      <IconButton aria-label="Delete the draft" color="red" variant="soft">
        <TrashIcon />
      </IconButton>
    </Tooltip>
  );
}

function TrashIcon() {
  return (
    <svg aria-hidden width="16" height="16" fill="none" stroke="currentColor" strokeWidth="1.3">
      <path d="M2.5 4.5h11M6 2.5h4M4 4.5l.5 9h7l.5-9" />
    </svg>
  );
}
