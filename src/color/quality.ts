import { toLch } from './math.ts';
import { APPEARANCES, type ResolvedAppearance } from './palette.ts';
import { REFERENCES } from './references.ts';
import { generateSteps } from './steps.ts';

export interface ScaleError {
  name: string;
  appearance: ResolvedAppearance;
  /** The mean OKLab distance of the eleven generated steps. Step 9 is given, so it does not count. */
  distance: number;
}

function oklabDistance(first: string, second: string): number {
  const [a, b] = [toLch(first), toLch(second)];
  const arc = 2 * Math.sqrt(a.c * b.c) * Math.sin(((a.h - b.h) * Math.PI) / 360);
  return Math.hypot(a.l - b.l, a.c - b.c, arc);
}

/** Generates each Radix scale from its step 9 and the other scales, and compares it with the real one. */
export function leaveOneOut(): ScaleError[] {
  return REFERENCES.flatMap((left) =>
    APPEARANCES.map((appearance) => {
      const real = left[appearance];
      const others = REFERENCES.filter((reference) => reference !== left);
      const steps = generateSteps(real[8] ?? '', appearance, others);
      const total = steps.reduce((sum, step, index) => sum + oklabDistance(step, real[index] ?? ''), 0);
      return { name: left.name, appearance, distance: total / (steps.length - 1) };
    }),
  );
}
