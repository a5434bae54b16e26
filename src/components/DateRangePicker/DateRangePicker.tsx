'use client';

import type { ReactElement } from 'react';
import { fieldFrame } from '../../field/frame.css.ts';
import { frameWidthRules } from '../../field/frame.ts';
import { datePicker, dateRangePicker } from '../../locale/english.ts';
import { formatRange, readRange } from '../../locale/formats/date.ts';
import { checkedRange, type DateRange } from '../../locale/formats/iso-date.ts';
import type { GroupTexts } from '../../locale/types.ts';
import { useLocale, useTexts } from '../../locale/use-texts.ts';
import { marginRules } from '../../props/margin.ts';
import { createResolver } from '../../props/resolver.ts';
import { colorRule, radiusRule } from '../../props/scope.ts';
import {
  add,
  checkedMonths,
  clamp,
  firstUnavailable,
  splitDayProps,
  type DayProps,
} from '../Calendar/days.ts';
import { Months, type MonthsProps } from '../Calendar/Months.tsx';
import { EXAMPLE, patternOf, problemWith } from '../DatePicker/dates.ts';
import { PickerField, type PopupProps } from '../DatePicker/PickerField.tsx';
import { frame } from '../ParsedField/ParsedField.css.ts';
import type { ParsedFieldProps } from '../ParsedField/types.ts';
import { useParsed } from '../ParsedField/use-parsed.ts';
import { Presets, type DateRangePreset } from './Presets.tsx';

export interface DateRangePickerProps extends ParsedFieldProps<'DateRangePicker'>, DayProps, PopupProps {
  /** The first and the last day, as `{ start: '2026-03-15', end: '2026-03-22' }`, when controlled. `null` is an empty field. */
  value?: DateRange | null;
  /** The range at first, and after the form is reset. */
  defaultValue?: DateRange | null;
  /** Called with a whole range as it is typed or chosen, and with `null` while the text is empty or cannot be read. */
  onValueChange?: (value: DateRange | null) => void;
  /** Ready-made ranges, each with a `label` and a `value`, shown as buttons under the months. */
  presets?: readonly DateRangePreset[];
  /** How many months are shown. Without it there are two, or one on a phone. */
  months?: number;
  /**
   * Lets a range run across unavailable dates.
   * @default false
   */
  allowUnavailableInside?: boolean;
  /** The name that the first day is submitted under, in place of `name.start`. */
  startName?: string;
  /** The name that the last day is submitted under, in place of `name.end`. */
  endName?: string;
  /** Replaces the name of the button, and the messages. */
  texts?: GroupTexts<'dateRangePicker'> & GroupTexts<'datePicker'>;
}

const resolve = createResolver(
  'dz-DateRangePicker',
  fieldFrame,
  frame,
  colorRule,
  radiusRule,
  frameWidthRules,
  marginRules,
);
const classes = {
  input: 'dz-DateRangePicker-Input',
  message: 'dz-DateRangePicker-Message',
  trigger: 'dz-DateRangePicker-Trigger',
  icon: 'dz-DateRangePicker-Icon',
  content: 'dz-DateRangePicker-Content',
};

/** It renders only in the open popover, and so only in a browser, where the width is known. */
function FittingMonths({ count, ...props }: MonthsProps): ReactElement {
  return <Months {...props} count={checkedMonths(count, window.innerWidth < 640 ? 1 : 2)} />;
}

/** A first and a last day, typed into one input or chosen from a calendar. */
export function DateRangePicker(props: DateRangePickerProps): ReactElement {
  const [rules, own] = splitDayProps(props);
  const {
    value,
    defaultValue,
    onValueChange,
    presets = [],
    months,
    allowUnavailableInside,
    startName,
    endName,
    texts,
    open,
    defaultOpen,
    onOpenChange,
    container,
    ...rest
  } = own;
  const locale = useLocale();
  const t = useTexts('dateRangePicker', dateRangePicker, texts);
  const dateText = useTexts('datePicker', datePicker, texts);

  function problem(range: DateRange): string | undefined {
    if (range.end < range.start) return t('reversed');
    const inside = allowUnavailableInside ? undefined : firstUnavailable(range, rules.isUnavailable);
    return [range.start, range.end, inside]
      .map((date) => date && problemWith(date, rules, locale, dateText))
      .find(Boolean);
  }

  function unreadable(): string {
    const start = clamp(EXAMPLE, rules.min, rules.max);
    const end = clamp(add(start, { days: 7 }), start, rules.max);
    return t('unreadable', { example: formatRange({ start, end }, locale) });
  }

  const parsed = useParsed<DateRange>(
    {
      format: (range) => formatRange(range, locale),
      read: (text, { isFinished }) => readRange(text, locale, isFinished),
      unreadable,
      problem,
    },
    {
      value: value === undefined ? value : (checkedRange('value', value) ?? null),
      defaultValue: checkedRange('defaultValue', defaultValue),
      onChange: onValueChange,
      caller: 'DateRangePicker',
    },
  );
  const range = parsed.value;
  const pattern = patternOf(locale, dateText);
  const placeholder = `${pattern} – ${pattern}`;

  return (
    <PickerField
      {...{ parsed, classes, open, defaultOpen, onOpenChange, container }}
      // `size` is the input's natural width, in characters.
      field={{ placeholder, size: placeholder.length + 2, ...resolve(rest) }}
      entries={(name) => [
        [startName ?? (name && `${name}.start`), range?.start ?? ''],
        [endName ?? (name && `${name}.end`), range?.end ?? ''],
      ]}
      label={t('open')}
      look={rest}
      footer={(choose) => (
        <Presets
          presets={presets}
          selected={range}
          isAllowed={(preset) => !problem(preset)}
          onSelect={choose}
        />
      )}
    >
      {(choose) => (
        <FittingMonths
          {...{ rules, allowUnavailableInside }}
          isRange
          count={months}
          selected={range ?? undefined}
          onSelect={choose}
        />
      )}
    </PickerField>
  );
}
