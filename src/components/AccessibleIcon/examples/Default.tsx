import { AccessibleIcon, IconButton } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <IconButton variant="soft">
      <AccessibleIcon label="Notifications">
        <BellIcon />
      </AccessibleIcon>
    </IconButton>
  );
}

function BellIcon() {
  return (
    <svg aria-hidden width="16" height="16" fill="none" stroke="currentColor" strokeWidth="1.3">
      <path d="M4 11.5V7a4 4 0 0 1 8 0v4.5M2.5 11.5h11M6.5 14h3" />
    </svg>
  );
}
