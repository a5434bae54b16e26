import { Button, Command } from 'dozen-ui';

const icon = (path: string) => (
  <svg
    width="16"
    height="16"
    viewBox="0 0 16 16"
    fill="none"
    stroke="currentColor"
    strokeWidth="1.3"
    strokeLinecap="round"
    strokeLinejoin="round"
  >
    <path d={path} />
  </svg>
);

const items = [
  {
    group: 'Actions',
    label: 'New project',
    icon: icon('M8 3v10M3 8h10'),
    shortcut: 'N',
    keywords: ['create'],
  },
  { group: 'Go to', label: 'Overview', icon: icon('M2.5 7L8 2.5 13.5 7v6.5h-11z'), shortcut: 'G O' },
  { group: 'Go to', label: 'Inbox', icon: icon('M2 3.5h12v9H2zM2 4l6 4.5L14 4'), shortcut: 'G I' },
  { group: 'Go to', label: 'Settings', icon: icon('M2.5 5h11M2.5 11h11M6 3v4M10.5 9v4'), disabled: true },
];

export default function Example(): React.JSX.Element {
  return (
    <Command items={items}>
      <Button variant="soft">Search</Button>
    </Command>
  );
}
