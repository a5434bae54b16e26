'use client';

import { useRef, type ReactElement } from 'react';
import { HiddenInput } from '../../field/HiddenInput.tsx';
import { useField } from '../../field/use-field.ts';
import { useValue } from '../../field/use-value.ts';
import { checkedDate, checkedRange, type DateRange } from '../../locale/formats/iso-date.ts';
import type { GroupTexts } from '../../locale/types.ts';
import { useComposedRefs } from '../../primitives/internal.ts';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import {
  colorRule,
  highContrastRule,
  radiusRule,
  type ColorProps,
  type HighContrastProps,
  type RadiusProps,
} from '../../props/scope.ts';
import type { Variant } from '../../props/variants.ts';
import { calendar } from './Calendar.css.ts';
import { checkedMonths, splitDayProps, type DayProps } from './days.ts';
import { Months } from './Months.tsx';

type ValueOf<Range extends boolean> = Range extends true ? DateRange : string;

export interface CalendarProps<Range extends boolean = false>
  extends
    NativeProps<'div', 'children' | 'defaultValue'>,
    DayProps,
    ColorProps,
    HighContrastProps,
    RadiusProps,
    MarginProps {
  /**
   * Chooses a first and a last day. The value is then `{ start, end }`.
   * @default false
   */
  range?: Range;
  /** The date as `2026-03-15`, when controlled. `null` is no choice. */
  value?: ValueOf<NoInfer<Range>> | null;
  /** The value at first, and after the form is reset. */
  defaultValue?: ValueOf<NoInfer<Range>> | null;
  /** Called with the user's choice, and with `null` when a reset of the form leaves none. */
  onValueChange?: (value: ValueOf<NoInfer<Range>> | null) => void;
  /**
   * Lets a range run across unavailable dates.
   * @default false
   */
  allowUnavailableInside?: boolean;
  /**
   * How many months are shown.
   * @default 1
   */
  months?: number;
  /**
   * The size of the days and their text.
   * @default '2'
   */
  size?: Variant<typeof calendar, 'size'>;
  /** The name that the date is submitted under. A range gives `name.start` and `name.end`. */
  name?: string;
  /** The id of the form that it belongs to, if it is outside that form. */
  form?: string;
  /** Keeps the form from submitting without a choice. */
  required?: boolean;
  /** Turns off every button, and leaves the value out of the form. */
  disabled?: boolean;
  /** Lets the user look through the months, but not choose. */
  readOnly?: boolean;
  /** Replaces the names of the arrows and the selects. */
  texts?: GroupTexts<'calendar'>;
}

const resolve = createResolver('dz-Calendar', calendar, colorRule, highContrastRule, radiusRule, marginRules);

/** A month of days to choose one from, or a range. */
export function Calendar<Range extends boolean = false>(props: CalendarProps<Range>): ReactElement {
  // The type parameter serves the caller alone.
  const [rules, own] = splitDayProps(props as unknown as CalendarProps<boolean>);
  const {
    range,
    value,
    defaultValue,
    onValueChange,
    allowUnavailableInside,
    months,
    name: ownName,
    form,
    required,
    disabled,
    readOnly,
    texts,
    ref,
    ...rest
  } = own;
  const check = (name: string, given: typeof value): DateRange | string | null =>
    (range ? checkedRange(name, given as DateRange) : checkedDate(name, given)) ?? null;

  const [current, setCurrent, reset, isEdit] = useValue({
    value: value === undefined ? value : check('value', value),
    defaultValue: check('defaultValue', defaultValue),
    empty: null,
    onChange: onValueChange,
    caller: 'Calendar',
  });
  const selected = typeof current === 'string' ? { start: current, end: current } : (current ?? undefined);
  const root = useRef<HTMLDivElement>(null);
  const { controlProps, name } = useField({ ...rest, name: ownName }, { group: true });
  const input = { form, disabled, readOnly, isEdit, control: root };

  return (
    <div role="group" {...resolve(rest)} {...controlProps} ref={useComposedRefs(ref, root)}>
      <Months
        {...{ rules, selected, allowUnavailableInside, disabled, readOnly, texts }}
        isRange={range}
        count={checkedMonths(months, 1)}
        onSelect={(chosen) => setCurrent(range ? chosen : chosen.start)}
      />
      <HiddenInput
        {...input}
        name={range ? name && `${name}.start` : name}
        value={selected?.start ?? ''}
        required={required}
        onReset={reset}
      />
      {range && <HiddenInput {...input} name={name && `${name}.end`} value={selected?.end ?? ''} />}
    </div>
  );
}
