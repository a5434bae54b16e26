import { fold, typable, wordsIn } from './characters.ts';
import { dateFormat, pad } from './iso-date.ts';
import { remember } from './remember.ts';

export interface TimeOptions {
  hourCycle?: 12 | 24;
  granularity?: 'minute' | 'second';
}

export const DAY = 86_400;

/** The seconds since midnight of an ISO time. */
export function secondsOf(iso: string): number {
  const [hour = 0, minute = 0, second = 0] = iso.split(':').map(Number);
  return hour * 3600 + minute * 60 + second;
}

/** Seconds are written if they are asked for, or if there are any. */
export function isoTime(seconds: number, { granularity }: TimeOptions): string {
  const parts = [seconds / 3600, (seconds / 60) % 60, seconds % 60].map((part) => pad(Math.floor(part)));
  return parts.slice(0, granularity === 'second' || seconds % 60 ? 3 : 2).join(':');
}

export function formatTime(iso: string, locale: string, { hourCycle }: TimeOptions): string {
  const format = dateFormat(locale, {
    timeStyle: iso.length > 5 ? 'medium' : 'short',
    hourCycle: hourCycle === 12 ? 'h12' : hourCycle === 24 ? 'h23' : undefined,
  });
  return typable(format.format(secondsOf(iso) * 1000));
}

const HOURS = /* @__PURE__ */ Array.from({ length: 24 }, (_, hour) => hour);

/** The words for hours, minutes and seconds that people type or dictate, and that say nothing of the hour. */
const UNIT_WORDS = /^(oclock|uhr|uur|heures?|hs?|u|min|m|s|ч|kl|[時时点點分秒시분초])$/u;

/** The letters that the locale writes in a time, with the hours at which it does, as "pm" for 12 to 23. */
const periodsOf = /* @__PURE__ */ remember((locale: string): Map<string, number[]> => {
  const periods = new Map<string, number[]>();
  for (const hour of HOURS)
    for (const hourCycle of [12, 24] as const)
      for (const rest of [':00', ':00:00']) {
        const letters = lettersIn(formatTime(pad(hour) + rest, locale, { hourCycle }));
        periods.set(letters, [...(periods.get(letters) ?? []), hour]);
      }
  // The locale's own words win over the English ones.
  const [morning, afternoon] = [HOURS.slice(0, 12), HOURS.slice(12)];
  return new Map([['am', morning], ['a', morning], ['pm', afternoon], ['p', afternoon], ...periods]);
});

/** The letters in a time, so that "p. m." is "pm", without the words that only name a unit. */
function lettersIn(text: string): string {
  const words = wordsIn(text.replace(/['’]|(?<=\p{L})\.\s?/gu, ''));
  return words.filter((word) => !UNIT_WORDS.test(word)).join('');
}

/** Reads a time on either clock, as in `16:05`, `4:05 pm`, `16h05` or `1605`. */
export function readTime(
  text: string,
  locale: string,
  options: TimeOptions,
  isFinished = true,
): string | undefined {
  const folded = fold(text);
  if (/[^\p{L}\d\s.:'’]/u.test(folded)) return undefined;
  const letters = lettersIn(folded);
  let numbers: string[] = folded.match(/\d+/g) ?? [];
  if (numbers.length === 1) {
    // While the user types, "1" and "160" are only the start of a time.
    if (!isFinished && !letters && numbers[0]?.length !== 4) return undefined;
    numbers = numbers[0]?.split(/(?=(?:\d\d)+$)/) ?? [];
  }
  // One digit is a whole minute only with its unit, as in 4時5分. In "4:5" it may be 05 or 50.
  const isCut = numbers.slice(1).some((part) => part.length < 2) && !/[分분]/.test(folded);
  const [typedHour = 24, minute = 0, second = 0] = numbers.map(Number);
  if (isCut || numbers.length > 3 || typedHour > 23 || minute > 59 || second > 59) return undefined;
  if (second && options.granularity !== 'second') return undefined;

  const hours = letters ? periodsOf(locale).get(letters) : HOURS;
  const hour = [typedHour, ...(typedHour > 12 ? [] : [typedHour % 12, (typedHour % 12) + 12])].find((each) =>
    hours?.includes(each),
  );
  return hour === undefined ? undefined : isoTime(hour * 3600 + minute * 60 + second, options);
}
