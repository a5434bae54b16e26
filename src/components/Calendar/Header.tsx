'use client';

import { Fragment, type ReactElement, type SyntheticEvent } from 'react';
import { dateFormat, momentOf, pad } from '../../locale/formats/iso-date.ts';
import type { Translate } from '../../locale/use-texts.ts';
import { ChevronDownIcon, strokeIcon } from '../../looks/icons/Icons.tsx';
import { arrow, chevron, control, header, select } from './Calendar.css.ts';
import { monthNumber, type DayRules } from './days.ts';

interface HeaderProps {
  /** A date in the month. */
  date: string;
  rules: DayRules;
  locale: string;
  t: Translate<'calendar'>;
  disabled: boolean | undefined;
  isFirst: boolean;
  isLast: boolean;
  /** Turns the calendar by some months. */
  onTurn: (months: number) => void;
}

/** Far enough back for a date of birth. Choosing the first or last year brings more. */
const YEARS_BACK = 120;
const YEARS_AHEAD = 30;

const numbersFrom = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

// Turning the page is no edit of the form around it.
const stop = (event: SyntheticEvent): void => event.stopPropagation();

/** The arrows, and the month and the year as selects. */
export function Header({
  date,
  rules,
  locale,
  t,
  disabled,
  isFirst,
  isLast,
  onTurn,
}: HeaderProps): ReactElement {
  const shown = monthNumber(date);
  const [min, max] = [monthNumber(rules.min), monthNumber(rules.max)];
  const yearOf = (month: number): number => Math.floor(month / 12);
  const year = yearOf(shown);

  const years = numbersFrom(
    Math.min(year, Math.max(yearOf(min), year - YEARS_BACK)),
    Math.max(year, Math.min(yearOf(max), year + YEARS_AHEAD)),
  );
  const yearFormat = dateFormat(locale, { year: 'numeric' });
  const monthFormat = dateFormat(locale, { month: 'long' });
  const options = {
    year: years.map((each) => (
      <option key={each} value={each}>
        {yearFormat.format(momentOf(`${pad(each, 4)}-01-01`))}
      </option>
    )),
    month: numbersFrom(1, 12).map((each) => (
      <option key={each} value={each} disabled={year * 12 + each <= min || year * 12 + each > max + 1}>
        {monthFormat.format(momentOf(`2026-${pad(each)}-01`))}
      </option>
    )),
  };
  const values = { year, month: (shown % 12) + 1 };
  const order = dateFormat(locale, { year: 'numeric', month: 'long' })
    .formatToParts(0)
    .flatMap(({ type }) => (type === 'year' || type === 'month' ? [type] : []));

  const turn = (by: 1 | -1, isShown: boolean, isAtEnd: boolean): ReactElement => (
    <button
      type="button"
      aria-label={t(by < 0 ? 'previous' : 'next')}
      // Unlike `disabled`, this keeps the focus on the button as it reaches the last month.
      aria-disabled={isAtEnd || undefined}
      disabled={disabled}
      className={`dz-Calendar-Arrow ${control} ${arrow}`}
      // Between two months it only holds its place, so that the selects stay in the middle.
      style={{
        visibility: isShown ? undefined : 'hidden',
        [by < 0 ? 'marginInlineEnd' : 'marginInlineStart']: 'auto',
      }}
      onClick={() => isAtEnd || onTurn(by)}
    >
      {strokeIcon(by < 0 ? 'M6 1L2.5 4.5 6 8' : 'M3 1l3.5 3.5L3 8', 1.1, {
        width: '0.8em',
        height: '0.8em',
        style: { display: 'inline' },
      })}
    </button>
  );

  return (
    <div className={`dz-Calendar-Header ${header}`}>
      {turn(-1, isFirst, shown <= min)}
      {order.map((unit) => (
        <Fragment key={unit}>
          <select
            // A form that does not exist, which keeps it out of the one around it.
            form=""
            aria-label={t(unit)}
            disabled={disabled}
            className={`dz-Calendar-Select ${control} ${select}`}
            value={values[unit]}
            onInput={stop}
            onChange={(event) => {
              stop(event);
              onTurn((Number(event.target.value) - values[unit]) * (unit === 'year' ? 12 : 1));
            }}
          >
            {options[unit]}
          </select>
          <ChevronDownIcon className={`dz-Calendar-SelectIcon ${chevron}`} />
        </Fragment>
      ))}
      {turn(1, isLast, shown >= max)}
    </div>
  );
}
