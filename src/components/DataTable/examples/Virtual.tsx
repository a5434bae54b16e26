'use client';

import { VirtualDataTable } from 'dozen-ui';

const readings = Array.from({ length: 100_000 }, (_, index) => ({
  id: index + 1,
  sensor: `Sensor ${(index % 40) + 1}`,
  level: (index * 37) % 100,
}));

export default function Example(): React.JSX.Element {
  return (
    <VirtualDataTable
      aria-label="Readings"
      variant="surface"
      height="320px"
      rows={readings}
      rowKey="id"
      columns={[
        { key: 'id', header: 'Reading', sortable: true },
        { key: 'sensor', header: 'Sensor', sortable: true },
        { key: 'level', header: 'Level', sortable: true, justify: 'end' },
      ]}
    />
  );
}
