import { MantineProvider } from '@mantine/core';
import '@mantine/core/styles.css';
import { DataTable } from 'mantine-datatable';
import 'mantine-datatable/styles.css';
import { useState } from 'react';
import { cellOf, FIELDS } from './data.js';

const columns = FIELDS.map((accessor) => ({
  accessor,
  sortable: true,
  render: (row) => cellOf(row, accessor),
}));

function Table({ rows }) {
  const [selected, setSelected] = useState([]);
  return (
    <DataTable
      records={rows}
      columns={columns}
      height={600}
      selectedRecords={selected}
      onSelectedRecordsChange={setSelected}
    />
  );
}

export default { Provider: MantineProvider, Table };
