'use client';

import { Button, ContextMenu } from 'dozen-ui';
import { useState } from 'react';

export default function Example(): React.JSX.Element {
  const [isPinned, setIsPinned] = useState(false);
  return (
    <ContextMenu.Root>
      <ContextMenu.Trigger>
        <Button variant="surface" color="gray">
          {isPinned ? 'Roadmap (pinned)' : 'Roadmap'}
        </Button>
      </ContextMenu.Trigger>
      <ContextMenu.Content>
        <ContextMenu.CheckboxItem checked={isPinned} onCheckedChange={setIsPinned}>
          Pinned
        </ContextMenu.CheckboxItem>
        <ContextMenu.Separator />
        <ContextMenu.Item onSelect={() => setIsPinned(false)}>Reset</ContextMenu.Item>
      </ContextMenu.Content>
    </ContextMenu.Root>
  );
}
