'use client';

import { Button, Command } from 'dozen-ui';
import { useRef, useState } from 'react';

const PROJECTS = ['Checkout redesign', 'Offline sync', 'Usage billing'];

// Stands in for a request to your server.
async function findProjects(text: string): Promise<string[]> {
  await new Promise((done) => setTimeout(done, 400));
  return PROJECTS.filter((name) => text && name.toLowerCase().includes(text.toLowerCase()));
}

export default function Example(): React.JSX.Element {
  const [items, setItems] = useState<{ label: string }[]>([]);
  const [loading, setLoading] = useState(false);
  const latest = useRef('');

  async function search(text: string) {
    latest.current = text;
    setLoading(true);
    const names = await findProjects(text);
    // A slow answer must not replace a newer one.
    if (latest.current !== text) return;
    setItems(names.map((label) => ({ label })));
    setLoading(false);
  }

  return (
    <Command
      hotkey={false}
      filter={false}
      items={items}
      loading={loading}
      onSearchChange={search}
      empty="Type the name of a project"
    >
      <Button variant="soft">Find a project</Button>
    </Command>
  );
}
