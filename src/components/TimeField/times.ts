import {
  DAY,
  formatTime,
  isoTime,
  readTime,
  secondsOf,
  type TimeOptions,
} from '../../locale/formats/time.ts';
import type { Translate } from '../../locale/use-texts.ts';
import { warn } from '../../warn.ts';
import type { Codec } from '../ParsedField/types.ts';

export interface Clock extends TimeOptions {
  min: string | undefined;
  max: string | undefined;
  /** In minutes. */
  step: number | undefined;
}

/** A prop that holds a time. A database's `16:05:00` is the same time as `16:05`. */
export function checkedTime(name: string, value: unknown, options: TimeOptions): string | undefined {
  if (value == null || value === '') return undefined;
  if (typeof value === 'string' && /^([01]\d|2[0-3])(:[0-5]\d){1,2}$/.test(value))
    return isoTime(secondsOf(value), options);
  if (process.env.NODE_ENV !== 'production')
    warn(
      `The ${name} of a TimeField is not a time, so it is ignored. Pass a string such as "16:05" or "16:05:30".`,
    );
  return undefined;
}

export function checkedStep(step: number | undefined): number | undefined {
  if (step == null || (Number.isInteger(step) && step > 0)) return step ?? undefined;
  if (process.env.NODE_ENV !== 'production')
    warn(`The step of a TimeField is ${step}, so it is ignored. Pass a whole number of minutes.`);
  return undefined;
}

/** The seconds from `min` to a time. Counting from there lets the valid times run past midnight. */
const sinceMin = (iso: string, { min = '00:00' }: Clock): number =>
  (secondsOf(iso) - secondsOf(min) + DAY) % DAY;

const atOffset = (offset: number, clock: Clock): string =>
  isoTime((secondsOf(clock.min ?? '00:00') + offset + DAY) % DAY, clock);

const lastOffset = (clock: Clock): number =>
  sinceMin(clock.max ?? (clock.granularity === 'second' ? '23:59:59' : '23:59'), clock);

/** The time after `count` steps. It goes round the clock, unless there is a limit to stop at. */
export function stepFrom(iso: string | null, count: number, clock: Clock): string {
  const size = (clock.step ?? 1) * 60;
  const onStep = (offset: number): number => (clock.step ? offset - (offset % size) : offset);
  if (iso === null) return atOffset(count > 0 ? 0 : onStep(lastOffset(clock)), clock);

  const from = sinceMin(iso, clock);
  const last = lastOffset(clock);
  const moved = onStep(from) + size * (count < 0 && onStep(from) < from ? count + 1 : count);
  if (!clock.min && !clock.max) return atOffset(moved % DAY, clock);
  if (from > last) return atOffset(count > 0 ? 0 : onStep(last), clock);
  return atOffset(Math.max(0, Math.min(moved, onStep(last))), clock);
}

export function timeCodec(clock: Clock, locale: string, t: Translate<'timeField'>): Codec<string> {
  const { min, max, step } = clock;
  const format = (iso: string): string => formatTime(iso, locale, clock);
  return {
    format,
    read: (text, { isFinished }) => readTime(text, locale, clock, isFinished),
    unreadable: () => t('unreadable', { example: format(max ?? min ?? isoTime(secondsOf('16:30'), clock)) }),
    problem(iso) {
      if (min && max && min > max && iso > max && iso < min)
        return t('between', { min: format(min), max: format(max) });
      if (!(min && max && min > max)) {
        if (min && iso < min) return t('min', { min: format(min) });
        if (max && iso > max) return t('max', { max: format(max) });
      }
      const offset = sinceMin(iso, clock);
      const over = step ? offset % (step * 60) : 0;
      return step && over ? t('step', { step, example: format(atOffset(offset - over, clock)) }) : undefined;
    },
  };
}
