import { fold, typable, wordsIn } from './characters.ts';
import { dateFormat, isoDate, momentOf, pad, type DateRange } from './iso-date.ts';
import { remember } from './remember.ts';

type Unit = 'year' | 'month' | 'day';

const UNITS: Unit[] = ['year', 'month', 'day'];
const NUMERIC = { year: 'numeric', month: '2-digit', day: '2-digit' } as const;
const MONTHS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];

const isUnit = (type: string): type is Unit => UNITS.includes(type as Unit);

/** The locale's numeric date, as a list of units and the text between them. */
const layoutOf = /* @__PURE__ */ remember((locale: string): string[] => {
  const layout = dateFormat(locale, NUMERIC)
    .formatToParts(0)
    .filter(({ type }) => type !== 'era')
    .map(({ type, value }) => (isUnit(type) ? type : typable(value)));
  // Year, day, month could not be told from ISO when it is read back.
  return layout.filter(isUnit).join() === 'year,day,month' ? ['year', '-', 'month', '-', 'day'] : layout;
});

/** Sets out a year, month and day in the locale's order, with its separators. */
export function layOutDate(locale: string, textOf: (unit: Unit) => string): string {
  return layoutOf(locale)
    .map((part) => (isUnit(part) ? textOf(part) : part))
    .join('')
    .trim();
}

export function formatDate(iso: string, locale: string): string {
  const parts = iso.split('-');
  return layOutDate(locale, (unit) =>
    (parts[UNITS.indexOf(unit)] ?? '').replace(/\d/g, (digit) => Number(digit).toLocaleString(locale)),
  );
}

export function formatRange({ start, end }: DateRange, locale: string): string {
  return `${formatDate(start, locale)} – ${formatDate(end, locale)}`;
}

/**
 * Each word that the locale writes in a date, with the months that it fits. A weekday fits all
 * twelve, and so does a word such as the Spanish "de".
 */
const wordsOf = /* @__PURE__ */ remember((locale: string): Map<string, number[]> => {
  const words = new Map<string, number[]>();
  const wordsAt = (options: Intl.DateTimeFormatOptions, month: number, day: number): string[] =>
    wordsIn(dateFormat(locale, options).format(momentOf(`2026-${pad(month)}-${pad(day)}`)));

  for (const month of MONTHS) {
    // Slavic languages name a month differently when a day stands with it.
    const names = (['long', 'short'] as const).flatMap((width) => [
      ...wordsAt({ month: width }, month, 15),
      ...wordsAt({ ...NUMERIC, month: width }, month, 15),
    ]);
    for (const word of new Set(names)) words.set(word, [...(words.get(word) ?? []), month]);
  }
  const others = MONTHS.flatMap((day) => [
    ...wordsAt({ weekday: 'long' }, 1, day),
    ...wordsAt({ weekday: 'short' }, 1, day),
  ]);
  for (const word of [...others, ...wordsAt(NUMERIC, 1, 1), ...'st nd rd th er o of the 号'.split(' ')])
    if (!words.has(word)) words.set(word, MONTHS);
  return words;
});

function monthsFor(word: string, locale: string): number[] | undefined {
  const words = wordsOf(locale);
  const begun = [...words].flatMap(([name, months]) =>
    word.length > 2 && name.startsWith(word) ? months : [],
  );
  return words.get(word) ?? (begun.length > 0 ? begun : undefined);
}

/** Two digits stand for a year from 79 years ago to 20 years ahead. */
function fullYear(digits: string): string {
  const last = new Date().getFullYear() + 20;
  return String(last - ((last - Number(digits)) % 100));
}

function readUnits(numbers: string[], order: Unit[], named: string, isFinished: boolean): string | undefined {
  if (numbers.length !== order.length) return undefined;
  const [year = '', month = named, day = ''] = UNITS.map((unit) => numbers[order.indexOf(unit)]);
  if (year.length === 4) return isoDate(year, month, day);
  // While the user types, two digits are only the start of a year.
  return year.length === 2 && isFinished ? isoDate(fullYear(year), month, day) : undefined;
}

/** Eight digits in a row, as a phone's keypad gives them. */
function readRun(digits: string, order: Unit[]): string | undefined {
  let end = 0;
  const numbers = order.map((unit) => digits.slice(end, (end += unit === 'year' ? 4 : 2)));
  const iso = readUnits(numbers, order, '', false);
  // Read in the wrong order, a run mostly gives a year far from ours.
  return iso && iso > '18' && iso < '22' ? iso : undefined;
}

/** Reads a date in the locale's order or ISO's, with the month as a number or a name. */
export function readDate(text: string, locale: string, isFinished = true): string | undefined {
  // Chinese and Japanese join the weekday to the date, and Chinese numbers it.
  const folded = fold(text.replace(/(星期|周).|.曜日/, ''));
  if (/[^\p{L}\d\s.,،/'’׳°‐-—-]/u.test(folded)) return undefined;

  let months = MONTHS;
  for (const word of wordsIn(folded)) {
    const fitting = monthsFor(word, locale) ?? monthsFor(word, 'en');
    months = months.filter((month) => fitting?.includes(month));
  }
  const isNamed = months.length === 1;
  if (!isNamed && months.length < 12) return undefined;

  const numbers = folded.match(/\d+/g) ?? [];
  const [first = '', second = ''] = numbers;
  const usual = layoutOf(locale).filter(isUnit);
  if (!isNamed && numbers.length === 1 && first.length === 8)
    return readRun(first, usual) ?? readRun(first, UNITS);

  let order = first.length === 4 ? UNITS : usual;
  if (isNamed) order = second.length === 4 ? ['day', 'year'] : order.filter((unit) => unit !== 'month');
  return readUnits(numbers, order, String(months[0]), isFinished);
}

/** Reads two dates with a dash, a slash, a space or a short word such as "to" between them. */
export function readRange(text: string, locale: string, isFinished = true): DateRange | undefined {
  // Each gap is tried, which a pasted page would make slow.
  if (text.length > 200) return undefined;
  for (const gaps of [/\s+\p{L}{1,5}\s+|[–—~〜～至到]|\s-\s/gu, /[\s/-]/g]) {
    for (const { index, 0: gap } of text.matchAll(gaps)) {
      const start = readDate(text.slice(0, index), locale, isFinished);
      const end = start && readDate(text.slice(index + gap.length), locale, isFinished);
      if (start && end) return { start, end };
    }
  }
  return undefined;
}
