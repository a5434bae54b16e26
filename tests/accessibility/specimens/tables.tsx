import { DataTable, Pagination } from '../../../src/index.ts';
import type { Specimen } from '../specimen.ts';

const dataTable = (name: string, selected: number[], parts: Partial<Specimen>): Specimen => ({
  name: `DataTable ${name}`,
  render: () => (
    <DataTable
      rows={[{ id: 1, name: 'Mira' }]}
      rowKey="id"
      columns={[{ key: 'name', header: 'Name', filter: 'select' }]}
      variant="surface"
      selectable
      selected={selected}
      renderExpanded={() => null}
      onRowClick={() => {}}
    />
  ),
  control: '.dz-DataTable-Row',
  underlay: ['thead [role=checkbox]::before', 'tbody [role=checkbox]::before'],
  ...parts,
});

export const TABLES: Specimen[] = [
  dataTable('row', [], { border: 'tbody [role=checkbox]::before' }),
  dataTable('selected row', [1], {}),
  {
    name: 'DataTable heading and message',
    render: () => (
      <DataTable
        rows={[]}
        rowKey="id"
        columns={[{ key: 'id', header: 'Id', sortable: true }]}
        variant="surface"
      />
    ),
    control: '.dz-DataTable-Sort',
  },
  { name: 'Pagination', render: () => <Pagination count={3} page={2} />, control: '.dz-Pagination-Page' },
];
