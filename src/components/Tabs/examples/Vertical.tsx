'use client';

import { Tabs, Text } from 'dozen-ui';
import { useState } from 'react';

export default function Example(): React.JSX.Element {
  const [tab, setTab] = useState('general');
  return (
    <Tabs.Root orientation="vertical" value={tab} onValueChange={setTab}>
      <Tabs.List aria-label="Project">
        <Tabs.Trigger value="general">General</Tabs.Trigger>
        <Tabs.Trigger value="domains">Domains</Tabs.Trigger>
      </Tabs.List>
      <Tabs.Content value="general" m="4">
        <Text size="2">Rename or move the project.</Text>
      </Tabs.Content>
      <Tabs.Content value="domains" m="4">
        <Text size="2">Add an address of your own.</Text>
      </Tabs.Content>
    </Tabs.Root>
  );
}
