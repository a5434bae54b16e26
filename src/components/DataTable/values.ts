import { isValidElement } from 'react';
import { warn } from '../../warn.ts';
import type { Column } from './types.ts';

export function valueOf<Row>({ key, value }: Pick<Column<Row>, 'key' | 'value'>, row: Row): unknown {
  return value ? value(row) : (row as Record<string, unknown> | undefined)?.[key];
}

export function isEmpty(value: unknown): boolean {
  if (typeof value === 'string') return !value.trim();
  if (Array.isArray(value)) return value.length === 0;
  return value == null || Number.isNaN(value instanceof Date ? +value : value);
}

// Making a format takes far longer than using one, and a search reads every row.
const dateFormats = /* @__PURE__ */ new Map<string, Intl.DateTimeFormat>();

/** A value as a cell shows it and a search reads it. Numbers stay plain, because many are years or ids. */
export function textOf(value: unknown, locale: string): string {
  if (isEmpty(value) || value === false || isValidElement(value)) return '';
  if (value === true) return '✓';
  if (Array.isArray(value)) return value.map((each) => textOf(each, locale)).join(', ');
  if (value instanceof Date) {
    const format = dateFormats.get(locale) ?? new Intl.DateTimeFormat(locale, { dateStyle: 'medium' });
    dateFormats.set(locale, format);
    return format.format(value);
  }
  const { toString } = value as { toString?: () => string };
  return toString && toString !== Object.prototype.toString ? toString.call(value) : '';
}

/** The choices of a list filter that a value matches. A list, such as of tags, matches each of its items. */
export function choicesIn(value: unknown, locale: string): string[] {
  return [value].flat().map((each) => (typeof each === 'boolean' ? `${each}` : textOf(each, locale)));
}

const isQuantity = (value: unknown): value is number =>
  value instanceof Date ||
  typeof value === 'number' ||
  typeof value === 'bigint' ||
  typeof value === 'boolean';

/** Numbers and dates go by size, and before text. Text goes by the locale, with numbers within it in order. */
export function comparerFor(locale: string): (a: unknown, b: unknown) => number {
  const collator = new Intl.Collator(locale, { numeric: true });
  return (a, b) => {
    if (typeof a === 'string' && typeof b === 'string') return collator.compare(a, b);
    if (isQuantity(a)) return isQuantity(b) ? Number(a > b) - Number(a < b) : -1;
    return isQuantity(b) ? 1 : collator.compare(textOf(a, locale), textOf(b, locale));
  };
}

export function labelOf<Row>({ label, header, key }: Column<Row>): string {
  if (process.env.NODE_ENV !== 'production' && label == null && typeof header !== 'string')
    warn(
      `The header of the DataTable column "${key}" is not text, so its key names its controls. Give it a label.`,
    );
  return label ?? (typeof header === 'string' ? header : key);
}
