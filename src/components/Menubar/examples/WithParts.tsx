'use client';

import { Menubar } from 'dozen-ui';
import { useState } from 'react';

export default function Example(): React.JSX.Element {
  const [hasRuler, setHasRuler] = useState(true);
  return (
    <Menubar.Root aria-label="Canvas">
      <Menubar.Menu>
        <Menubar.Trigger>View</Menubar.Trigger>
        <Menubar.Content>
          <Menubar.CheckboxItem checked={hasRuler} onCheckedChange={setHasRuler}>
            Ruler
          </Menubar.CheckboxItem>
          <Menubar.Separator />
          <Menubar.Item onSelect={() => setHasRuler(true)}>Reset the view</Menubar.Item>
        </Menubar.Content>
      </Menubar.Menu>
    </Menubar.Root>
  );
}
