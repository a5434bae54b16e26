export const FIELDS = ['number', 'client', 'status', 'amount'];

export const rowsOf = (count) =>
  Array.from({ length: count }, (_, id) => ({
    id,
    number: `INV-${id}`,
    client: `Client ${(id * 7919) % count}`,
    status: id % 3 ? 'Paid' : 'Due',
    amount: (id * 31) % 5000,
  }));

/** The rows whose cells have rendered since it was last cleared. */
export const rendered = new Set();

export function cellOf(row, field) {
  rendered.add(row.id);
  return row[field];
}
