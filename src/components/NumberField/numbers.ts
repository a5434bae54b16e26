import { addSteps, floorToStep, placesOf, withoutDust } from '../../locale/formats/decimal.ts';
import { numberFormat, type NumberFormat } from '../../locale/formats/number.ts';
import type { Translate } from '../../locale/use-texts.ts';
import { warn } from '../../warn.ts';
import type { Codec } from '../ParsedField/types.ts';

export interface Scale {
  min: number | undefined;
  max: number | undefined;
  step: number | undefined;
}

/** A prop that holds a number. Digits in a string, as a server sends decimals, are converted. */
export function checkedNumber(name: string, value: unknown): number | undefined {
  if (value == null || value === '') return undefined;
  const number = typeof value === 'string' ? Number(value) : value;
  if (typeof number === 'number' && Number.isFinite(number)) return withoutDust(number);
  const isOpenEnd = (name === 'min' || name === 'max') && Math.abs(number as number) === Infinity;
  if (!isOpenEnd && process.env.NODE_ENV !== 'production')
    warn(
      `The ${name} of a NumberField is not a finite number, so it is ignored. Pass a number, or null for none.`,
    );
  return undefined;
}

export function checkedScale(given: Scale): Scale {
  const step = checkedNumber('step', given.step);
  const isForward = step === undefined || step > 0;
  if (!isForward && process.env.NODE_ENV !== 'production')
    warn(`The step of a NumberField is ${step}, so it is ignored. Pass a number above zero.`);
  return {
    min: checkedNumber('min', given.min),
    max: checkedNumber('max', given.max),
    step: isForward ? step : undefined,
  };
}

/** Intl would round to three places, and a percentage to none. A field shows all that it holds, unless told not to. */
export function fieldFormat(
  locale: string,
  given: Intl.NumberFormatOptions | undefined,
  step = 1,
): NumberFormat {
  if (process.env.NODE_ENV !== 'production' && given?.notation && given.notation !== 'standard')
    warn(`A NumberField cannot read back the notation "${given.notation}", so it is ignored. Leave it out.`);
  try {
    const options = { ...given, notation: undefined };
    const places =
      options.style === 'currency' ? Math.max(numberFormat(locale, options).places, placesOf(step)) : 20;
    return numberFormat(locale, {
      ...options,
      maximumFractionDigits: options.maximumFractionDigits ?? places,
    });
  } catch (error) {
    if (process.env.NODE_ENV !== 'production')
      warn(
        `The formatOptions of a NumberField are ignored. Pass what Intl.NumberFormat takes. ${String(error)}`,
      );
    return fieldFormat(locale, {});
  }
}

/** The value after `count` steps. A value between two steps goes to the next one, and none passes a limit. */
export function stepFrom(
  value: number | null,
  count: number,
  { min, max, step }: Scale,
  unit: number,
): number {
  const from = value ?? 0;
  const onStep = (near: number): number => (step ? floorToStep(near, step, min ?? 0) : near);
  const below = onStep(from);
  const moved = addSteps(below, step ?? unit, count < 0 && below < from ? count + 1 : count);
  const next = Math.max(Math.min(moved, max === undefined ? moved : onStep(max)), min ?? -Infinity);
  return value !== null && (next - value) * count < 0 ? value : next;
}

export function numberCodec(
  format: NumberFormat,
  scale: Scale,
  unit: number,
  t: Translate<'numberField'>,
): Codec<number> {
  const { min, max, step } = scale;

  /** A valid number that shows the separators, where the limits leave room for them. */
  function example(): string {
    const inside = Math.max(Math.min(unit < 1 ? 0.125 : 1234.5, max ?? Infinity), min ?? -Infinity);
    return format.format(step ? floorToStep(inside, step, min ?? 0) : inside);
  }
  const unreadable = (): string => t('unreadable', { example: example() });

  return {
    format: format.format,
    read: (text, { entered }) => format.read(text, entered),
    unreadable,
    problem(value, isTyped) {
      if (min !== undefined && value < min) return t('min', { min: format.format(min) });
      if (max !== undefined && value > max) return t('max', { max: format.format(max) });
      const below = step ? floorToStep(value, step, min ?? 0) : value;
      if (step && below !== value)
        return t('step', { step: format.format(step), example: format.format(below) });
      // Formatting it would round it, and show another number than the one that is submitted.
      const shown = isTyped ? format.read(format.format(value)) : value;
      if (shown === undefined || Math.abs(shown) === Math.abs(value)) return undefined;
      if (placesOf(value) <= format.places + placesOf(unit)) return unreadable();
      return format.places > 0 ? t('decimals', { count: format.places }) : t('whole');
    },
  };
}
