import { IconButton, Tooltip } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Tooltip content="Add to library">
      <IconButton aria-label="Add">
        <PlusIcon />
      </IconButton>
    </Tooltip>
  );
}

function PlusIcon() {
  return (
    <svg aria-hidden width="16" height="16" fill="none" stroke="currentColor" strokeWidth="1.3">
      <path d="M8 3v10M3 8h10" />
    </svg>
  );
}
