import { formatDate, layOutDate } from '../../locale/formats/date.ts';
import type { Translate } from '../../locale/use-texts.ts';
import type { DayRules } from '../Calendar/days.ts';

/** A date whose day cannot be taken for its month. */
export const EXAMPLE = '2026-03-15';

/** The form that a date is typed in, as in `mm/dd/yyyy`. */
export function patternOf(locale: string, t: Translate<'datePicker'>): string {
  return layOutDate(locale, t);
}

/** Why a date cannot be chosen, if it cannot. */
export function problemWith(
  date: string,
  rules: DayRules,
  locale: string,
  t: Translate<'datePicker'>,
): string | undefined {
  if (date < rules.min) return t('min', { min: formatDate(rules.min, locale) });
  if (date > rules.max) return t('max', { max: formatDate(rules.max, locale) });
  return rules.isUnavailable?.(date) ? t('unavailable', { date: formatDate(date, locale) }) : undefined;
}
