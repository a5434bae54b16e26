import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { weeksOf } from '../../components/Calendar/days.ts';
import { fieldFormat, stepFrom } from '../../components/NumberField/numbers.ts';
import * as locales from '../../locales/index.ts';
import { formatDate, formatRange, readDate, readRange } from './date.ts';
import { floorToStep, placesOf, plainDecimal } from './decimal.ts';
import { dateFormat, momentOf } from './iso-date.ts';
import { formatTime, isoTime, readTime } from './time.ts';

const LOCALES = [
  ...Object.values(locales).map(({ lang }) => lang),
  ...'en-GB en-IN en-CA de-CH fr-CA es-MX ar-EG ar-SY fa hi-u-nu-deva bn th sv fi hu bg vi zh-TW ky'.split(
    ' ',
  ),
];
// The first three have changed their clocks at midnight, and Apia skipped a whole day.
const ZONES = [
  'America/Sao_Paulo',
  'America/Havana',
  'Asia/Beirut',
  'Pacific/Apia',
  'Pacific/Kiritimati',
  'Pacific/Pago_Pago',
  'Asia/Kathmandu',
  'UTC',
];
const RUNS = { seed: 12, numRuns: 60 };

const dayBetween = (min, max) =>
  fc
    .date({ min: momentOf(min), max: momentOf(max), noInvalidDate: true })
    .map((date) => date.toISOString().slice(0, 10));
const date = fc.oneof(dayBetween('0001-01-01', '9999-12-31'), dayBetween('1900-01-01', '2100-01-01'));
const zone = fc.constantFrom(...ZONES);
const decimal = (most, places) =>
  fc.integer({ min: -most, max: most }).map((whole) => Number(`${whole}e-${places}`));

afterEach(() => void vi.unstubAllEnvs());

describe.each(LOCALES)('in %s, what is formatted is read back', (locale) => {
  test('dates and ranges', () => {
    fc.assert(
      fc.property(date, date, zone, (start, end, timeZone) => {
        vi.stubEnv('TZ', timeZone);
        expect(readDate(formatDate(start, locale), locale, false)).toBe(start);
        expect(readDate(start, locale, false)).toBe(start);
        expect(readRange(formatRange({ start, end }, locale), locale, false)).toEqual({ start, end });
        expect(readRange(`${start}/${end}`, locale)).toEqual({ start, end });
      }),
      RUNS,
    );
  });

  test('times', () => {
    const options = fc.record({
      hourCycle: fc.constantFrom(undefined, 12, 24),
      granularity: fc.constantFrom('minute', 'second'),
    });
    fc.assert(
      fc.property(fc.nat(86_399), options, zone, (seconds, clock: any, timeZone) => {
        vi.stubEnv('TZ', timeZone);
        const iso = isoTime(clock.granularity === 'second' ? seconds : seconds - (seconds % 60), clock);
        expect(
          readTime(formatTime(iso, locale, clock), locale, clock, false),
          formatTime(iso, locale, clock),
        ).toBe(iso);
        expect(readTime(iso, locale, clock, false)).toBe(iso);
      }),
      RUNS,
    );
  });

  test.for<Intl.NumberFormatOptions>([
    {},
    { style: 'percent' },
    { style: 'currency', currency: 'EUR' },
    { style: 'currency', currency: 'EGP', currencyDisplay: 'name' },
    { style: 'currency', currency: 'USD', currencySign: 'accounting' },
    { style: 'unit', unit: 'kilometer', unitDisplay: 'long' },
    { style: 'unit', unit: 'celsius', signDisplay: 'always' },
    { useGrouping: false },
  ])('numbers with %j', (options) => {
    const { format, read } = fieldFormat(locale, options);
    fc.assert(
      fc.property(
        fc.oneof(decimal(1e14, 2), decimal(12, 0), decimal(1e6, options.currency ? 2 : 7)),
        (value) => {
          expect(read(format(value)), format(value)).toBe(value);
        },
      ),
      RUNS,
    );
  });
});

test.for(Object.values(locales).map(({ lang }) => lang))(
  '%s dates are read with the names of their months',
  (locale) => {
    for (const dateStyle of ['medium', 'long', 'full'] as const)
      for (let month = 1; month <= 12; month++) {
        const iso = `2026-${String(month).padStart(2, '0')}-03`;
        const text = dateFormat(locale, { dateStyle }).format(momentOf(iso));
        expect(readDate(text, locale), text).toBe(iso);
      }
  },
);

test.for(ZONES)('a month has each of its days once, under its weekday, in %s', (timeZone) => {
  vi.stubEnv('TZ', timeZone);
  fc.assert(
    fc.property(dayBetween('1990-01-01', '2030-01-01'), (day) => {
      const cells = weeksOf(day, 'en-US', undefined).flat();
      const [year, month] = day.split('-').map(Number);
      const length = new Date(Date.UTC(year, month, 0)).getUTCDate();
      expect(cells.filter(Boolean).map((cell) => Number(cell.slice(8)))).toEqual(
        Array.from({ length }, (_, index) => index + 1),
      );
      cells.forEach((cell, index) => cell && expect(momentOf(cell).getUTCDay()).toBe(index % 7));
    }),
    { ...RUNS, examples: [['2017-10-15'], ['2018-11-04'], ['2011-12-30']] },
  );
});

test.for([
  ['de', '31.1.2025', '2025-01-31'],
  ['de', '3. Marz 2025', '2025-03-03'],
  ['de', '31012025', '2025-01-31'],
  ['de', '31.1.25', '2025-01-31'],
  ['de', '1/31/2025', undefined],
  ['en-US', '02/29/2008', '2008-02-29'],
  ['en-US', '02/30/2026', undefined],
  ['en-US', '02/29/2100', undefined],
  ['en-US', '13/01/2026', undefined],
  ['en-US', 'Sept 3rd, 2026', '2026-09-03'],
  ['en-US', '15 march 2026', '2026-03-15'],
  ['en-US', '20260315', '2026-03-15'],
  ['en-US', '٠٣/١٥/٢٠٢٦', '2026-03-15'],
  ['en-US', '3/15', undefined],
  ['en-US', '3/15/202', undefined],
  ['en-US', 'March 2026', undefined],
  ['en-US', 'March April 3 2026', undefined],
  ['en-US', '3/15/2026 maybe', undefined],
  ['en-US', '2026-03-15T23:00Z', undefined],
  ['fr', '1er août 2026', '2026-08-01'],
  ['fr', '1 jui 2026', undefined],
  ['ja', '２０２６／３／１５', '2026-03-15'],
  ['zh-CN', '二〇二六年十二月二十五日', '2026-12-25'],
  ['ar-SY', '١٥ كانون الثاني ٢٠٢٦', '2026-01-15'],
  ['tr', '15 NİSAN 2026', '2026-04-15'],
])('in %s the date "%s" is %s', ([locale, text, iso]) => {
  expect(readDate(text, locale)).toBe(iso);
});

test.for([
  '3/1/2026 - 3/9/2026',
  '3/1/2026-3/9/2026',
  'March 1 2026 to March 9 2026',
  '2026-03-01 2026-03-09',
  '2026-03-01 - 2026-03-09',
])('the range "%s" is read', (text) =>
  expect(readRange(text, 'en-US')).toEqual({ start: '2026-03-01', end: '2026-03-09' }),
);

test.for([
  ['en-US', '4:05 pm', '16:05'],
  ['en-US', '4p', '16:00'],
  ['en-US', '12 a.m.', '00:00'],
  ['en-US', '12:30', '12:30'],
  ['en-US', '930', '09:30'],
  ['en-US', '16:05 am', undefined],
  ['en-US', '24:00', undefined],
  ['en-US', '4:5', undefined],
  ['en-US', '4:60', undefined],
  ['en-US', '4:05:30', undefined],
  ['en-US', '4:05 UTC', undefined],
  ['en-US', 'soon', undefined],
  ['de', '16.05 Uhr', '16:05'],
  ['fr', '16h05', '16:05'],
  ['ja', '午後４時５分', '16:05'],
  ['ar', '٤:٠٥ م', '16:05'],
])('in %s the time "%s" is %s', ([locale, text, iso]) => {
  expect(readTime(text, locale, {})).toBe(iso);
});

test.for<[string, string, number | undefined, Intl.NumberFormatOptions?]>([
  ['de', '1.234,50', 1234.5],
  ['de', '9.9', undefined],
  ['de', '0.123', undefined],
  ['de', '1234.567', undefined],
  ['de', '1,234.50', undefined],
  ['de', '.5', undefined],
  ['de', '5 eur', 5, { style: 'currency', currency: 'EUR' }],
  ['de', '5 $', undefined, { style: 'currency', currency: 'EUR' }],
  ['en-US', '1,5', undefined],
  ['en-US', '.5', 0.5],
  ['en-US', '5.', 5],
  ['en-US', '+5', 5],
  ['en-US', '−5', -5],
  ['en-US', '-0', 0],
  ['en-US', '1 2', undefined],
  ['en-US', '1.2.3', undefined],
  ['en-US', '1e3', undefined],
  ['en-US', '0x10', undefined],
  ['en-US', '5k', undefined],
  ['en-US', '--5', undefined],
  ['en-US', 'Infinity', undefined],
  ['en-US', '9007199254740993', undefined],
  ['en-US', '12.5', 0.125, { style: 'percent' }],
  ['en-US', '%', undefined, { style: 'percent' }],
  ['en-IN', '12,34,567', 1234567],
  ['es', '1.234', 1234],
  ['fr', '1 234,5', 1234.5],
  ['fr', '10.5', undefined],
  ['ja', '－１２．５', -12.5],
  ['ja', '¥1,200', 1200, { style: 'currency', currency: 'JPY' }],
  ['ar', '١٢٫٥', 12.5],
  ['ar-EG', '12.5', 12.5],
])('in %s the number "%s" is %s', ([locale, text, value, options]) => {
  expect(fieldFormat(locale, options).read(text)).toBe(value);
});

test('a plain decimal has no exponent, and is the same number', () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
      expect(plainDecimal(value)).toMatch(/^-?\d+(\.\d+)?$/);
      expect(Number(plainDecimal(value))).toBe(value + 0);
    }),
    RUNS,
  );
});

test('a step lands on a valid value, with no dust', () => {
  const step = fc.constantFrom(0.1, 0.01, 0.25, 0.3, 7, 1e-7);
  fc.assert(
    fc.property(
      decimal(1e5, 2),
      step,
      decimal(100, 1),
      fc.constantFrom(1, -1, 10),
      (start, size, min, count) => {
        fc.pre(start >= min);
        const next = stepFrom(start, count, { min, max: undefined, step: size }, 1);
        expect(floorToStep(next, size, min)).toBe(next);
        expect(placesOf(next)).toBeLessThanOrEqual(Math.max(1, placesOf(size)));
      },
    ),
    RUNS,
  );
});
