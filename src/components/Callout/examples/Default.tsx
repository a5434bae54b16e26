import { Callout, Link } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Callout.Root>
      <Callout.Icon>
        <InfoIcon />
      </Callout.Icon>
      <Callout.Text>
        Your trial ends on Friday. <Link href="#plans">Choose a plan</Link> to keep your projects.
      </Callout.Text>
    </Callout.Root>
  );
}

function InfoIcon() {
  return (
    <svg aria-hidden width="16" height="16" fill="none" stroke="currentColor" strokeWidth="1.3">
      <path d="M8 1.8a6.2 6.2 0 1 0 0 12.4A6.2 6.2 0 0 0 8 1.8zM8 7.5V11M8 5v.1" />
    </svg>
  );
}
