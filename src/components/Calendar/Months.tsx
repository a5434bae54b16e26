'use client';

import { useLayoutEffect, useMemo, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { calendar as english } from '../../locale/english.ts';
import { dateFormat, momentOf, type DateRange } from '../../locale/formats/iso-date.ts';
import type { GroupTexts } from '../../locale/types.ts';
import { useLocale, useTexts } from '../../locale/use-texts.ts';
import { VisuallyHidden } from '../VisuallyHidden/VisuallyHidden.tsx';
import { month } from './Calendar.css.ts';
import { add, clamp, firstUnavailable, monthNumber, weekdayOf, type DayRules } from './days.ts';
import { Grid } from './Grid.tsx';
import { Header } from './Header.tsx';
import { dateAfterKey } from './keys.ts';
import { useToday } from './use-today.ts';

export interface MonthsProps {
  rules: DayRules;
  /** One date is a range that starts and ends on it. */
  selected: DateRange | undefined;
  onSelect: (range: DateRange) => void;
  /** Whether a choice takes two days. */
  isRange?: boolean;
  allowUnavailableInside?: boolean;
  count?: number;
  disabled?: boolean;
  readOnly?: boolean;
  texts?: GroupTexts<'calendar'>;
}

/** Where the user has moved to: a day, and how many months are on show before that day's. */
interface View {
  cursor: string;
  offset: number;
}

const ordered = (a: string, b: string): DateRange => (a < b ? { start: a, end: b } : { start: b, end: a });

/** Months side by side, with the moving and choosing that Calendar and both pickers share. */
export function Months({
  rules,
  selected,
  onSelect,
  isRange,
  allowUnavailableInside,
  count = 1,
  disabled,
  readOnly,
  texts,
}: MonthsProps): ReactElement {
  const locale = useLocale();
  const t = useTexts('calendar', english, texts);
  const today = useToday();
  const [view, setView] = useState<View>();
  // The first day of a range that is being chosen, and the day that would end it.
  const [anchor, setAnchor] = useState<string>();
  const [pointed, setPointed] = useState<string>();

  // A value that the app sets is brought into view. One that the user chose has the cursor on it already.
  const [seen, setSeen] = useState(selected);
  if (seen?.start !== selected?.start || seen?.end !== selected?.end) {
    setSeen(selected);
    setAnchor(undefined);
    if (view?.cursor !== selected?.start && view?.cursor !== selected?.end) setView(undefined);
  }

  const wanted = view?.cursor ?? selected?.start ?? rules.initial ?? today;
  // With nothing to go by, the server renders an unseen month that holds the place of the user's own.
  const cursor = clamp(wanted ?? '2001-01-01', rules.min, rules.max);
  const roomAhead = monthNumber(rules.max) - monthNumber(cursor);
  const roomBehind = monthNumber(cursor) - monthNumber(rules.min);
  const offset = Math.max(
    0,
    Math.min(Math.max(view?.offset ?? 0, count - 1 - roomAhead), count - 1, roomBehind),
  );
  const months = Array.from({ length: count }, (_, index) => add(cursor, { months: index - offset }));
  const titles = months.map((date) =>
    dateFormat(locale, { year: 'numeric', month: 'long' }).format(momentOf(date)),
  );

  // A range ends before the next unavailable day on either side of its first.
  const { min, max, isUnavailable } = rules;
  const reach = useMemo(() => {
    const limit = (end: string): string =>
      (anchor && !allowUnavailableInside && firstUnavailable({ start: anchor, end }, isUnavailable)) || end;
    return { min: limit(min), max: limit(max) };
  }, [anchor, allowUnavailableInside, isUnavailable, min, max]);

  function moveTo(date: string): void {
    const next = clamp(date, min, max);
    const moved = offset + monthNumber(next) - monthNumber(cursor);
    setView({ cursor: next, offset: Math.max(0, Math.min(moved, count - 1)) });
    setPointed(next);
  }

  function pick(date: string): void {
    moveTo(date);
    if (readOnly) return;
    setAnchor(isRange && !anchor ? date : undefined);
    if (!isRange || anchor) onSelect(ordered(anchor ?? date, date));
  }

  // The day that a key moves to may be in a month that has yet to render.
  const keyedIn = useRef<Element | null>(null);
  useLayoutEffect(() => {
    keyedIn.current?.querySelector<HTMLElement>('[data-date][tabindex="0"]')?.focus();
    keyedIn.current = null;
  });

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') setAnchor(undefined);
    const from = (event.target as HTMLElement).dataset.date ?? cursor;
    const next = dateAfterKey(event, from, weekdayOf(from, locale, rules.firstDayOfWeek));
    if (!next) return;
    event.preventDefault();
    keyedIn.current = event.currentTarget.closest('.dz-Calendar');
    moveTo(next);
  }

  return (
    <>
      {months.map((date, index) => (
        <div
          key={index}
          className={`dz-Calendar-Month ${month}`}
          style={wanted ? undefined : { visibility: 'hidden' }}
        >
          <Header
            {...{ date, rules, locale, t, disabled }}
            isFirst={index === 0}
            isLast={index === count - 1}
            onTurn={(by) => setView({ cursor: clamp(add(cursor, { months: by }), min, max), offset })}
          />
          <Grid
            {...{ date, locale, today, cursor, disabled, onKeyDown }}
            aria-label={titles[index]}
            aria-multiselectable={isRange || undefined}
            aria-readonly={readOnly || undefined}
            rules={{ ...rules, ...reach }}
            selected={anchor ? ordered(anchor, anchor) : selected}
            tinted={anchor ? ordered(anchor, clamp(pointed ?? anchor, reach.min, reach.max)) : selected}
            onPick={pick}
            onPoint={(day) => anchor && setPointed(day)}
          />
        </div>
      ))}
      <VisuallyHidden aria-live="polite">{view ? titles.join(' – ') : ''}</VisuallyHidden>
    </>
  );
}
