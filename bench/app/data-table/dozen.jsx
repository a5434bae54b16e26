import { DataTable, Theme, VirtualDataTable } from 'dozen-ui';
import 'dozen-ui/styles.css';
import { useState } from 'react';
import { cellOf, FIELDS } from './data.js';

const columns = FIELDS.map((key) => ({ key, header: key, sortable: true, cell: (row) => cellOf(row, key) }));

function Table({ rows, virtual }) {
  const [selected, setSelected] = useState([]);
  const Component = virtual ? VirtualDataTable : DataTable;
  return (
    <Component
      rows={rows}
      rowKey="id"
      columns={columns}
      height="600px"
      stickyHeader
      selectable
      selected={selected}
      onSelectedChange={setSelected}
    />
  );
}

export default { Provider: Theme, Table };
