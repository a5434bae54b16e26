import { Button, EmptyState } from 'dozen-ui';

const folder = (
  <svg width="22" height="22" viewBox="0 0 16 16" fill="none" stroke="currentColor" strokeLinejoin="round">
    <path d="M2 3.5h4l1.5 2H14V13H2z" />
  </svg>
);

export default function Example(): React.JSX.Element {
  return (
    <EmptyState
      icon={folder}
      title="No projects yet"
      description="A project keeps the tasks and files of a team together."
    >
      <Button>New project</Button>
      <Button variant="soft" color="gray">
        Import
      </Button>
    </EmptyState>
  );
}
