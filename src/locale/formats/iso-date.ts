import { warn } from '../../warn.ts';
import { remember } from './remember.ts';

/** Two ISO dates, both included. */
export interface DateRange {
  start: string;
  end: string;
}

export const FIRST_DATE = '0001-01-01';
export const LAST_DATE = '9999-12-31';

export const pad = (number: number | string, length = 2): string => String(number).padStart(length, '0');

/** The ISO form of a date, or undefined if there is no such day. */
export function isoDate(
  year: number | string,
  month: number | string,
  day: number | string,
): string | undefined {
  const iso = `${pad(year, 4)}-${pad(month)}-${pad(day)}`;
  // `Date` turns 30 February into a day in March, which this comparison catches.
  return iso >= FIRST_DATE && new Date(`${iso}T00:00Z`).toJSON()?.slice(0, 10) === iso ? iso : undefined;
}

/** A prop that holds a date. One that is no ISO date gives a warning, and counts as empty. */
export function checkedDate(name: string, value: unknown): string | undefined {
  if (value == null || value === '') return undefined;
  const [, year = '', month = '', day = ''] =
    (typeof value === 'string' && /^(\d{4})-(\d\d)-(\d\d)$/.exec(value)) || [];
  const iso = isoDate(year, month, day);
  if (!iso && process.env.NODE_ENV !== 'production')
    warn(
      `${name} is ${typeof value === 'string' ? `"${value}"` : 'not a string'}, so it is ignored. Pass a date that exists, as "2026-03-15": no Date and no time, which a time zone could move to another day.`,
    );
  return iso;
}

export function checkedRange(name: string, value: DateRange | null | undefined): DateRange | undefined {
  if (!value || (typeof value === 'object' && 'start' in value && !value.start && !value.end))
    return undefined;
  const start = checkedDate(`The start of ${name}`, value.start);
  const end = checkedDate(`The end of ${name}`, value.end);
  if (start && end) return { start, end };
  if (process.env.NODE_ENV !== 'production')
    warn(`${name} is not a whole range, so it is ignored. Pass { start, end }, or null.`);
  return undefined;
}

/** Always in UTC, where no clock changes, and always Gregorian, as ISO dates are. */
export const dateFormat: (locale: string, options: Intl.DateTimeFormatOptions) => Intl.DateTimeFormat =
  /* @__PURE__ */ remember(
    (locale, options) =>
      new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC', calendar: 'gregory' }),
  );

/** The moment that `dateFormat` shows as this date. */
export const momentOf = (iso: string): Date => new Date(`${iso}T00:00Z`);
