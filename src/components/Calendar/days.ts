import { endOfMonth, getDayOfWeek, parseDate, type DateDuration } from '@internationalized/date';
import { checkedDate, FIRST_DATE, LAST_DATE, type DateRange } from '../../locale/formats/iso-date.ts';
import { warn, warnUnknown } from '../../warn.ts';

// ISO dates sort as text, so `<` and `>` compare them.

const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'] as const;
export type Weekday = (typeof WEEKDAYS)[number];

/** What Calendar and both pickers take, to say which days there are to choose from. */
export interface DayProps {
  /** The earliest date that can be chosen, as `2026-03-15`. */
  min?: string;
  /** The latest date that can be chosen. */
  max?: string;
  /** Says whether a date cannot be chosen. */
  isDateUnavailable?: (date: string) => boolean;
  /** The day that weeks start on, in place of the locale's. */
  firstDayOfWeek?: Weekday;
  /** The month to show while there is no value, as `2026-03`. Without it that is this month. */
  defaultMonth?: string;
}

export interface DayRules {
  min: string;
  max: string;
  isUnavailable: ((date: string) => boolean) | undefined;
  firstDayOfWeek: Weekday | undefined;
  /** The day to start on while there is no value. */
  initial: string | undefined;
}

/** Parts a component's props into the rules for its days, checked, and the rest. */
export function splitDayProps<Props extends DayProps>(props: Props): [DayRules, Omit<Props, keyof DayProps>] {
  const { min, max, isDateUnavailable, firstDayOfWeek, defaultMonth, ...rest } = props;
  const isTest = typeof isDateUnavailable === 'function';
  const weekday = WEEKDAYS.find((name) => name === firstDayOfWeek);
  if (process.env.NODE_ENV !== 'production') {
    if (isDateUnavailable && !isTest)
      warn(
        'isDateUnavailable is not a function, so it is ignored. Pass one such as (date) => booked.includes(date).',
      );
    if (firstDayOfWeek != null && !weekday) warnUnknown('firstDayOfWeek', firstDayOfWeek, WEEKDAYS);
  }
  const rules = {
    min: checkedDate('min', min) ?? FIRST_DATE,
    max: checkedDate('max', max) ?? LAST_DATE,
    isUnavailable: isTest ? isDateUnavailable : undefined,
    firstDayOfWeek: weekday,
    initial: checkedDate('defaultMonth', defaultMonth?.length === 7 ? `${defaultMonth}-01` : defaultMonth),
  };
  return [rules, rest];
}

/** @internal */
export const add = (date: string, duration: DateDuration): string => parseDate(date).add(duration).toString();

export const clamp = (date: string, min: string, max: string): string =>
  date < min ? min : date > max ? max : date;

/** The months since the year zero. */
export const monthNumber = (date: string): number =>
  Number(date.slice(0, 4)) * 12 + Number(date.slice(5, 7)) - 1;

/** A date's place in its week, from zero. */
export const weekdayOf = (date: string, locale: string, first: Weekday | undefined): number =>
  getDayOfWeek(parseDate(date), locale, first);

/** Always six weeks, so that a calendar keeps its height. Days of other months are undefined. */
export function weeksOf(date: string, locale: string, first: Weekday | undefined): (string | undefined)[][] {
  const start = parseDate(date).set({ day: 1 });
  const blanks = getDayOfWeek(start, locale, first);
  const length = endOfMonth(start).day;
  return [0, 1, 2, 3, 4, 5].map((week) =>
    WEEKDAYS.map((_, column) => {
      const day = week * 7 + column - blanks + 1;
      return day >= 1 && day <= length ? start.set({ day }).toString() : undefined;
    }),
  );
}

/** About ten years. A mistyped year must not have the app asked about a million days. */
const MOST_DAYS_SEARCHED = 3660;

/** The first unavailable day on the way from `start` to `end`, in either direction. */
export function firstUnavailable(
  { start, end }: DateRange,
  isUnavailable: DayRules['isUnavailable'],
): string | undefined {
  let date = start;
  for (let left = MOST_DAYS_SEARCHED; isUnavailable && left > 0; left--) {
    if (isUnavailable(date)) return date;
    if (date === end) break;
    date = add(date, { days: end > start ? 1 : -1 });
  }
  return undefined;
}

export function checkedMonths(count: number | undefined, usual: number): number {
  if (count == null || (Number.isInteger(count) && count >= 1 && count <= 12)) return count ?? usual;
  if (process.env.NODE_ENV !== 'production')
    warn(`months is ${count}, so ${usual} is used. Pass a whole number from 1 to 12.`);
  return usual;
}
