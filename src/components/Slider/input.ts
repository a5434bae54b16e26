import { warn } from '../../warn.ts';

interface Scale {
  min: number;
  max: number;
  step: number;
}

/** The scale, with a default in place of any number that would leave the thumb nowhere. */
export function checkedScale(given: Scale): Scale {
  // The primitive adds `min` to a number, which would join the two if it were text.
  const [min, max, step] = [given.min, given.max, given.step].map(Number) as [number, number, number];
  const hasRange = Number.isFinite(max - min) && max >= min;
  const hasStep = Number.isFinite(step) && step > 0;
  if (process.env.NODE_ENV !== 'production') {
    if (Object.values(given).some((each) => typeof each !== 'number'))
      warn('The min, max or step of a Slider is not a number, so it is converted. Pass numbers.');
    if (!hasRange)
      warn(
        `A Slider cannot run from ${min} to ${max}, so it runs from 0 to 100. Give it a min below its max.`,
      );
    if (!hasStep) warn(`A Slider cannot step by ${step}, so it steps by 1. Give it a step above 0.`);
  }
  return { min: hasRange ? min : 0, max: hasRange ? max : 100, step: hasStep ? step : 1 };
}

/** One number on the scale for each thumb, whatever was passed. */
export function checkedValues(value: unknown, { min, max }: Scale): number[] {
  const isValid = Array.isArray(value) && value.length > 0 && value.every(Number.isFinite);
  if (!isValid && process.env.NODE_ENV !== 'production') {
    warn(
      'The value of a Slider is a list with a number for each thumb, so this one is converted. Pass one such as [50].',
    );
  }
  const numbers = [value].flat().map((item) => (Number.isFinite(Number(item)) ? Number(item) : min));
  // As a native range does, so that what is submitted is where the thumb is.
  return numbers.length > 0 ? numbers.map((number) => Math.min(max, Math.max(min, number))) : [min];
}
