'use client';

import type { ComponentProps, ReactElement } from 'react';
import { dateFormat, momentOf, type DateRange } from '../../locale/formats/iso-date.ts';
import { cell, control, grid } from './Calendar.css.ts';
import { weeksOf, type DayRules } from './days.ts';

interface GridProps extends Omit<ComponentProps<'table'>, 'rules'> {
  /** A date in the month. */
  date: string;
  locale: string;
  rules: DayRules;
  today: string | undefined;
  /** The day that Tab comes to. */
  cursor: string;
  selected: DateRange | undefined;
  /** The days to tint: the chosen range, or the one that the next click would choose. */
  tinted: DateRange | undefined;
  disabled: boolean | undefined;
  onPick: (date: string) => void;
  onPoint: (date: string) => void;
}

const isIn = (range: DateRange | undefined, date: string): boolean =>
  range !== undefined && date >= range.start && date <= range.end;

const mark = (isOn: unknown): '' | undefined => (isOn ? '' : undefined);

/** The days of one month. */
export function Grid({
  date,
  locale,
  rules,
  today,
  cursor,
  selected,
  tinted,
  disabled,
  onPick,
  onPoint,
  ...props
}: GridProps): ReactElement {
  const weeks = weeksOf(date, locale, rules.firstDayOfWeek);
  const name = (day: string, options: Intl.DateTimeFormatOptions): string =>
    dateFormat(locale, options).format(momentOf(day));
  // The second week is always whole.
  const weekdays = weeks[1] as string[];
  const weekday = weekdays.some((day) => name(day, { weekday: 'short' }).length > 4) ? 'narrow' : 'short';

  function renderDay(day: string | undefined, column: number): ReactElement {
    if (!day) return <td key={column} className={`dz-Calendar-Cell ${cell}`} />;
    const isUnavailable = rules.isUnavailable?.(day);
    const isBarred = day < rules.min || day > rules.max || isUnavailable || undefined;
    return (
      <td
        key={column}
        role="gridcell"
        aria-selected={isIn(selected, day)}
        aria-disabled={isBarred}
        data-in-range={mark(tinted?.start !== tinted?.end && isIn(tinted, day))}
        data-start={mark(day === tinted?.start)}
        data-end={mark(day === tinted?.end)}
        className={`dz-Calendar-Cell ${cell}`}
      >
        <button
          type="button"
          tabIndex={day === cursor ? 0 : -1}
          disabled={disabled}
          aria-label={name(day, { dateStyle: 'full' })}
          aria-current={day === today ? 'date' : undefined}
          aria-disabled={isBarred}
          data-date={day}
          data-selected={mark(day === selected?.start || day === selected?.end)}
          data-unavailable={mark(isUnavailable)}
          className={`dz-Calendar-Day ${control}`}
          // A server's Intl may be of another age than the browser's.
          suppressHydrationWarning
          onClick={() => isBarred || onPick(day)}
          onPointerEnter={() => onPoint(day)}
        >
          {Number(day.slice(8)).toLocaleString(locale)}
        </button>
      </td>
    );
  }

  return (
    <table role="grid" {...props} className={`dz-Calendar-Grid ${grid}`}>
      <thead>
        <tr>
          {weekdays.map((day, column) => (
            <th
              key={column}
              scope="col"
              abbr={name(day, { weekday: 'long' })}
              className={`dz-Calendar-Weekday ${cell}`}
            >
              {name(day, { weekday })}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {weeks.map((week, row) => (
          <tr key={row} aria-hidden={!week.some(Boolean) || undefined}>
            {week.map(renderDay)}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
