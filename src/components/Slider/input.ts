import { warn } from '../../warn.ts';

interface Scale {
  min: number;
  max: number;
  step: number;
}

/** The scale, with a default in place of any number that would leave the thumb nowhere. */
export function checkedScale({ min, max, step }: Scale): Scale {
  const hasRange = Number.isFinite(max - min) && max >= min;
  if (process.env.NODE_ENV !== 'production') {
    if (!hasRange)
      warn(
        `A Slider cannot run from ${min} to ${max}, so it runs from 0 to 100. Give it a min below its max.`,
      );
    if (!(step > 0)) warn(`A Slider cannot step by ${step}, so it steps by 1. Give it a step above 0.`);
  }
  return { min: hasRange ? min : 0, max: hasRange ? max : 100, step: step > 0 ? step : 1 };
}

/** One number for each thumb, whatever was passed. */
export function checkedValues(value: unknown, min: number): number[] {
  if (Array.isArray(value) && value.every(Number.isFinite)) return value as number[];
  if (value !== null && process.env.NODE_ENV !== 'production') {
    warn(
      'The value of a Slider is a list with a number for each thumb, so this one is converted. Pass one such as [50].',
    );
  }
  return [value ?? min].flat().map((item) => (Number.isFinite(Number(item)) ? Number(item) : min));
}
