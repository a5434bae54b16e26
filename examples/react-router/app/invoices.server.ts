import { totalOf, type Invoice, type ListedInvoice, type Status } from './invoice.ts';

// Invented data, kept in memory: a restart brings it back.

export const CUSTOMERS = [
  'Alder & Finch',
  'Bluewater Ferries',
  'Copperleaf Studio',
  'Driftwood Books',
  'Émile Patisserie',
  'Foxglove Clinics',
  'Granite Peak Gear',
  'Halcyon Hotels',
  'Juniper Analytics',
];
const WORK = ['Design workshop', 'Website build', 'Photography', 'Hosting', 'Copywriting'];
const RECENT: Status[] = ['draft', 'sent', 'sent', 'paid', 'overdue', 'paid', 'sent', 'paid', 'paid'];

const day = (offset: number): string => new Date(Date.UTC(2026, 0, offset)).toISOString().slice(0, 10);

const invoices: Invoice[] = Array.from({ length: 48 }, (_, age) => ({
  number: `INV-${1048 - age}`,
  customer: CUSTOMERS[(age * 4 + Math.floor(age / 9)) % CUSTOMERS.length],
  issued: day(300 - age * 5),
  due: day(330 - age * 5),
  status: RECENT[age] ?? (age % 13 ? 'paid' : 'overdue'),
  lines: [0, 1, 2].slice(0, 3 - (age % 3)).map((line) => ({
    description: WORK[(age + line * 2) % WORK.length],
    quantity: 1 + ((age * 7 + line * 3 + 2) % 6),
    price: 142.5 + ((age * 131 + line * 257) % 640),
  })),
}));
const deleted = new Set<string>();

interface Filter {
  search?: string;
  status?: string;
  customer?: string;
}

export function findInvoices({ search = '', status, customer }: Filter = {}): ListedInvoice[] {
  return invoices
    .filter(
      (invoice) =>
        !deleted.has(invoice.number) &&
        (!status || invoice.status === status) &&
        (!customer || invoice.customer === customer) &&
        `${invoice.number} ${invoice.customer}`.toLowerCase().includes(search.trim().toLowerCase()),
    )
    .map((invoice) => ({ ...invoice, total: totalOf(invoice.lines) }));
}

export const sumOf = (filter: Filter): number => totalOf(findInvoices(filter).flatMap(({ lines }) => lines));

export const isTaken = (number: string): boolean => invoices.some((invoice) => invoice.number === number);

export const nextNumber = (): string =>
  `INV-${Math.max(...invoices.map(({ number }) => Number(number.slice(4)))) + 1}`;

export function addInvoice(invoice: Invoice): void {
  invoices.unshift(invoice);
}

export function setStatus(number: string, status: Status): void {
  const invoice = invoices.find((each) => each.number === number);
  if (invoice) invoice.status = status;
}

export function setDeleted(numbers: string[], isDeleted: boolean): void {
  for (const number of numbers) deleted[isDeleted ? 'add' : 'delete'](number);
}
