'use client';

import { useState, type ReactElement } from 'react';
import { fieldFrame } from '../../field/frame.css.ts';
import { frameWidthRules } from '../../field/frame.ts';
import { numberField as english } from '../../locale/english.ts';
import { plainDecimal } from '../../locale/formats/decimal.ts';
import { useLocale, useTexts } from '../../locale/use-texts.ts';
import { useIsHydrated } from '../../primitives/internal.ts';
import { marginRules } from '../../props/margin.ts';
import { createResolver } from '../../props/resolver.ts';
import { colorRule, radiusRule } from '../../props/scope.ts';
import type { GroupTexts } from '../../locale/types.ts';
import { frame } from '../ParsedField/ParsedField.css.ts';
import { ParsedField } from '../ParsedField/ParsedField.tsx';
import { stepsFor } from '../ParsedField/steps.ts';
import type { ParsedFieldProps } from '../ParsedField/types.ts';
import { useParsed } from '../ParsedField/use-parsed.ts';
import { VisuallyHidden } from '../VisuallyHidden/VisuallyHidden.tsx';
import { inputModeFor } from './keyboard.ts';
import { checkedNumber, checkedScale, fieldFormat, numberCodec, stepFrom } from './numbers.ts';
import { Stepper } from './Stepper.tsx';

export interface NumberFieldProps extends ParsedFieldProps<'NumberField'> {
  /** The number, when controlled. `null` is an empty field. */
  value?: number | null;
  /** The number at first, and after the form is reset. */
  defaultValue?: number | null;
  /** Called with the number as it is typed, and with `null` while the text is empty or cannot be read. */
  onValueChange?: (value: number | null) => void;
  /** The lowest valid number. */
  min?: number;
  /** The highest valid number. */
  max?: number;
  /** The distance between valid numbers, counted from `min` or zero. Without it any is valid, and a step is 1 or 1%. */
  step?: number;
  /** How the number is written, such as a currency, a percentage or a unit: the options of `Intl.NumberFormat`. */
  formatOptions?: Intl.NumberFormatOptions;
  /**
   * Shows the buttons that step down and up.
   * @default true
   */
  steppers?: boolean;
  /** Replaces the names of the buttons, and the messages. */
  texts?: GroupTexts<'numberField'>;
}

const resolve = createResolver(
  'dz-NumberField',
  fieldFrame,
  frame,
  colorRule,
  radiusRule,
  frameWidthRules,
  marginRules,
);
const classes = { input: 'dz-NumberField-Input', message: 'dz-NumberField-Message' };

/** A number, typed and shown as the locale writes it, and submitted as a plain decimal. */
export function NumberField({
  value,
  defaultValue,
  onValueChange,
  min,
  max,
  step,
  formatOptions,
  steppers = true,
  texts,
  ...props
}: NumberFieldProps): ReactElement {
  const locale = useLocale();
  const t = useTexts('numberField', english, texts);
  const scale = checkedScale({ min, max, step });
  const format = fieldFormat(locale, formatOptions, scale.step);
  const unit = formatOptions?.style === 'percent' ? 0.01 : 1;
  const parsed = useParsed(numberCodec(format, scale, unit, t), {
    value: value === undefined ? value : (checkedNumber('value', value) ?? null),
    defaultValue: checkedNumber('defaultValue', defaultValue),
    onChange: onValueChange,
    caller: 'NumberField',
  });
  const [announcement, announce] = useState('');

  // Text that cannot be read has no next value, and stays as it is.
  const after = (count: number): number | null =>
    parsed.error && parsed.value === null ? null : stepFrom(parsed.value, count, scale, unit);

  function stepBy(count: number): void {
    const next = after(count);
    if (next === null || next === parsed.value) return;
    parsed.set(next);
    announce(format.format(next));
  }

  const stepper = (count: number, label: string, path: string): ReactElement => (
    <Stepper
      {...{ label, path }}
      disabled={Boolean(props.disabled || props.readOnly) || after(count) === parsed.value}
      onStep={() => stepBy(count)}
      onMousePress={() => parsed.input.current?.focus()}
    />
  );

  const isWhole = scale.step !== undefined && [scale.step, scale.min ?? 0].every((each) => each % 1 === 0);
  const needs = { hasSign: (scale.min ?? -1) < 0, hasFraction: format.places > 0 && !isWhole };
  const inputMode = inputModeFor(needs, locale, useIsHydrated());

  return (
    <ParsedField
      {...{ parsed, classes }}
      field={{ inputMode, ...resolve(props) }}
      entries={(name) => [[name, parsed.value === null ? '' : plainDecimal(parsed.value)]]}
      onKey={(event) => {
        const count = stepsFor(event, 10);
        if (count === 0) return;
        event.preventDefault();
        stepBy(count);
      }}
    >
      {steppers && stepper(-1, t('decrease'), 'M1.8 4.5h5.4')}
      {steppers && stepper(1, t('increase'), 'M1.8 4.5h5.4M4.5 1.8v5.4')}
      <VisuallyHidden aria-live="polite">{announcement}</VisuallyHidden>
    </ParsedField>
  );
}
