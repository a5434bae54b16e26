'use client';

import { Select } from 'dozen-ui';
import { useState } from 'react';

export default function Example(): React.JSX.Element {
  const [role, setRole] = useState('editor');
  return (
    <Select.Root value={role} onValueChange={setRole}>
      <Select.Trigger aria-label="Role" style={{ width: 220 }} />
      <Select.Content position="popper" variant="soft">
        <Select.Item value="viewer">Viewer</Select.Item>
        <Select.Item value="editor">Editor</Select.Item>
        <Select.Item value="owner">Owner</Select.Item>
      </Select.Content>
    </Select.Root>
  );
}
