'use client';

import { Button, Slot } from 'dozen-ui';

function Copy({ text, children }: { text: string; children: React.ReactElement }) {
  return <Slot onClick={() => void navigator.clipboard.writeText(text)}>{children}</Slot>;
}

export default function Example(): React.JSX.Element {
  return (
    <Copy text="https://example.com/invite">
      <Button variant="soft">Copy the link</Button>
    </Copy>
  );
}
