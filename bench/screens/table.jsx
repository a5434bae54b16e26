import { DataTable, Theme } from 'dozen-ui';

export const screen = (
  <Theme>
    <DataTable
      aria-label="Projects"
      rowKey="name"
      rows={[{ name: 'Sync' }]}
      columns={[{ key: 'name', header: 'Name' }]}
    />
  </Theme>
);
