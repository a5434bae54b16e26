'use client';

import { Button, DropdownMenu } from 'dozen-ui';
import { useState } from 'react';

export default function Example(): React.JSX.Element {
  const [hidden, setHidden] = useState(true);
  const [tags, setTags] = useState<boolean | 'indeterminate'>('indeterminate');
  const [order, setOrder] = useState('name');
  return (
    <DropdownMenu.Root>
      <DropdownMenu.Trigger>
        <Button variant="soft">
          View
          <DropdownMenu.TriggerIcon />
        </Button>
      </DropdownMenu.Trigger>
      <DropdownMenu.Content>
        <DropdownMenu.CheckboxItem keepOpen checked={hidden} onCheckedChange={setHidden} shortcut="⌘ H">
          Hidden files
        </DropdownMenu.CheckboxItem>
        <DropdownMenu.CheckboxItem keepOpen checked={tags} onCheckedChange={setTags}>
          Tags
        </DropdownMenu.CheckboxItem>
        <DropdownMenu.Separator />
        <DropdownMenu.RadioGroup aria-label="Sort by" value={order} onValueChange={setOrder}>
          <DropdownMenu.Label>Sort by</DropdownMenu.Label>
          <DropdownMenu.RadioItem value="name">Name</DropdownMenu.RadioItem>
          <DropdownMenu.RadioItem value="date">Date modified</DropdownMenu.RadioItem>
        </DropdownMenu.RadioGroup>
        <DropdownMenu.Arrow />
      </DropdownMenu.Content>
    </DropdownMenu.Root>
  );
}
