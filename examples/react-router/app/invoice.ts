import { z } from 'zod';
import type { Words } from './languages/en.ts';

export const STATUSES = ['draft', 'sent', 'overdue', 'paid'] as const;
export type Status = (typeof STATUSES)[number];

export const STATUS_COLORS = { draft: 'gray', sent: 'blue', overdue: 'red', paid: 'green' } as const;

export const EUROS = { style: 'currency', currency: 'EUR' } as const;

export interface Line {
  description: string;
  quantity: number;
  price: number;
}

export interface Invoice {
  number: string;
  customer: string;
  issued: string;
  due: string;
  status: Status;
  lines: Line[];
  attachment?: string;
}

export interface ListedInvoice extends Invoice {
  total: number;
}

type NewInvoice = Omit<Invoice, 'status' | 'attachment'> & { attachment?: File };

export function totalOf(lines: Omit<Line, 'description'>[]): number {
  return lines.reduce((cents, { quantity, price }) => cents + Math.round(quantity * price * 100), 0) / 100;
}

export const MOST_BYTES = 2_000_000;

/** The browser and the server check a new invoice with this one schema. */
export function invoiceSchema({ errors }: Words): z.ZodType<NewInvoice> {
  const positive = z.coerce.number().positive(errors.positive);
  return z
    .object({
      number: z.string().regex(/^INV-\d+$/, errors.number),
      customer: z.string(errors.customer).min(1, errors.customer),
      issued: z.iso.date(errors.date),
      due: z.iso.date(errors.date),
      lines: z
        .array(
          z.object({
            description: z.string().trim().min(1, errors.description),
            quantity: positive,
            price: positive,
          }),
        )
        .min(1),
      attachment: z.file().max(MOST_BYTES).optional(),
    })
    .refine(({ issued, due }) => !due || due >= issued, { path: ['due'], error: errors.due });
}
