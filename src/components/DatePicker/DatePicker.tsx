'use client';

import type { ReactElement } from 'react';
import { fieldFrame } from '../../field/frame.css.ts';
import { frameWidthRules } from '../../field/frame.ts';
import { datePicker as english } from '../../locale/english.ts';
import { formatDate, readDate } from '../../locale/formats/date.ts';
import { checkedDate } from '../../locale/formats/iso-date.ts';
import type { GroupTexts } from '../../locale/types.ts';
import { useLocale, useTexts } from '../../locale/use-texts.ts';
import { marginRules } from '../../props/margin.ts';
import { createResolver } from '../../props/resolver.ts';
import { colorRule, radiusRule } from '../../props/scope.ts';
import { clamp, splitDayProps, type DayProps } from '../Calendar/days.ts';
import { Months } from '../Calendar/Months.tsx';
import { frame } from '../ParsedField/ParsedField.css.ts';
import type { ParsedFieldProps } from '../ParsedField/types.ts';
import { useParsed } from '../ParsedField/use-parsed.ts';
import { EXAMPLE, patternOf, problemWith } from './dates.ts';
import { PickerField, type PopupProps } from './PickerField.tsx';

export interface DatePickerProps extends ParsedFieldProps<'DatePicker'>, DayProps, PopupProps {
  /** The date as `2026-03-15`, when controlled. `null` is an empty field. */
  value?: string | null;
  /** The date at first, and after the form is reset. */
  defaultValue?: string | null;
  /** Called with the date as it is typed or chosen, and with `null` while the text is empty or cannot be read. */
  onValueChange?: (value: string | null) => void;
  /** Replaces the name of the button, the letters of the placeholder, and the messages. */
  texts?: GroupTexts<'datePicker'>;
}

const resolve = createResolver(
  'dz-DatePicker',
  fieldFrame,
  frame,
  colorRule,
  radiusRule,
  frameWidthRules,
  marginRules,
);
const classes = {
  input: 'dz-DatePicker-Input',
  message: 'dz-DatePicker-Message',
  trigger: 'dz-DatePicker-Trigger',
  icon: 'dz-DatePicker-Icon',
  content: 'dz-DatePicker-Content',
};

/** A date, typed as the locale writes it or chosen from a calendar, and submitted as `2026-03-15`. */
export function DatePicker(props: DatePickerProps): ReactElement {
  const [
    rules,
    { value, defaultValue, onValueChange, texts, open, defaultOpen, onOpenChange, container, ...rest },
  ] = splitDayProps(props);
  const locale = useLocale();
  const t = useTexts('datePicker', english, texts);
  const pattern = patternOf(locale, t);
  const parsed = useParsed<string>(
    {
      format: (date) => formatDate(date, locale),
      read: (text, { isFinished }) => readDate(text, locale, isFinished),
      unreadable: () =>
        t('unreadable', { pattern, example: formatDate(clamp(EXAMPLE, rules.min, rules.max), locale) }),
      problem: (date) => problemWith(date, rules, locale, t),
    },
    {
      value: value === undefined ? value : (checkedDate('value', value) ?? null),
      defaultValue: checkedDate('defaultValue', defaultValue),
      onChange: onValueChange,
      caller: 'DatePicker',
    },
  );
  const date = parsed.value;

  return (
    <PickerField
      {...{ parsed, classes, open, defaultOpen, onOpenChange, container }}
      field={{ placeholder: pattern, ...resolve(rest) }}
      entries={(name) => [[name, date ?? '']]}
      label={t('open')}
      look={rest}
    >
      {(choose) => (
        <Months
          rules={rules}
          selected={date ? { start: date, end: date } : undefined}
          onSelect={({ start }) => choose(start)}
        />
      )}
    </PickerField>
  );
}
