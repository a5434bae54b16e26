'use client';

import type { ReactElement } from 'react';
import { fieldFrame } from '../../field/frame.css.ts';
import { frameWidthRules } from '../../field/frame.ts';
import { timeField as english } from '../../locale/english.ts';
import type { GroupTexts } from '../../locale/types.ts';
import { useLocale, useTexts } from '../../locale/use-texts.ts';
import { marginRules } from '../../props/margin.ts';
import { createResolver } from '../../props/resolver.ts';
import { colorRule, radiusRule } from '../../props/scope.ts';
import { frame } from '../ParsedField/ParsedField.css.ts';
import { ParsedField } from '../ParsedField/ParsedField.tsx';
import { stepsFor } from '../ParsedField/steps.ts';
import type { ParsedFieldProps } from '../ParsedField/types.ts';
import { useParsed } from '../ParsedField/use-parsed.ts';
import { checkedStep, checkedTime, stepFrom, timeCodec, type Clock } from './times.ts';

export interface TimeFieldProps extends ParsedFieldProps<'TimeField'> {
  /** The time as `16:05`, when controlled. `null` is an empty field. */
  value?: string | null;
  /** The time at first, and after the form is reset. */
  defaultValue?: string | null;
  /** Called with the time as it is typed, and with `null` while the text is empty or cannot be read. */
  onValueChange?: (value: string | null) => void;
  /** The earliest valid time. If it is later than `max`, the valid times run past midnight. */
  min?: string;
  /** The latest valid time. */
  max?: string;
  /** The minutes between valid times, counted from `min` or midnight. */
  step?: number;
  /**
   * The smallest unit that the field takes.
   * @default 'minute'
   */
  granularity?: 'minute' | 'second';
  /** The clock that times are shown on, in place of the locale's. Both can always be typed. */
  hourCycle?: 12 | 24;
  /** Replaces the messages. */
  texts?: GroupTexts<'timeField'>;
}

const resolve = createResolver(
  'dz-TimeField',
  fieldFrame,
  frame,
  colorRule,
  radiusRule,
  frameWidthRules,
  marginRules,
);
const classes = { input: 'dz-TimeField-Input', message: 'dz-TimeField-Message' };

/** A time of day, typed and shown as the locale writes it, and submitted as `16:05`. */
export function TimeField({
  value,
  defaultValue,
  onValueChange,
  min,
  max,
  step,
  granularity,
  hourCycle,
  texts,
  ...props
}: TimeFieldProps): ReactElement {
  const options = { granularity, hourCycle };
  const clock: Clock = {
    ...options,
    min: checkedTime('min', min, options),
    max: checkedTime('max', max, options),
    step: checkedStep(step),
  };
  const codec = timeCodec(clock, useLocale(), useTexts('timeField', english, texts));
  const parsed = useParsed(codec, {
    value: value === undefined ? value : (checkedTime('value', value, options) ?? null),
    defaultValue: checkedTime('defaultValue', defaultValue, options),
    onChange: onValueChange,
    caller: 'TimeField',
  });
  const placeholder = granularity === 'second' ? '--:--:--' : '--:--';

  return (
    <ParsedField
      {...{ parsed, classes }}
      field={{ placeholder, ...resolve(props) }}
      entries={(name) => [[name, parsed.value ?? '']]}
      onKey={(event) => {
        const count = stepsFor(event, Math.ceil(60 / (clock.step ?? 1)));
        // Text that cannot be read has no next value, and stays as it is.
        if (count === 0 || (parsed.error && parsed.value === null)) return;
        event.preventDefault();
        parsed.set(stepFrom(parsed.value, count, clock));
      }}
    />
  );
}
