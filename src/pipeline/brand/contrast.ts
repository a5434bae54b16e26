import type { Backdrops } from '../../color/backdrops.ts';
import { measurePairs } from '../../color/pairs.ts';
import { APPEARANCES, type Palette, type ResolvedAppearance } from '../../color/palette.ts';
import { visibleFill } from '../../color/roles.ts';
import { groupBy } from '../data.ts';
import type { Problem } from '../problems.ts';

/** The lowest ratio that one required pair has, over every background that it can be on. */
export interface Contrast {
  color: string;
  appearance: ResolvedAppearance;
  use: string;
  ratio: number;
  minimum: number;
}

/** A role colour that had to move away from its step to be readable. The step itself never moves. */
export interface Adjustment {
  color: string;
  appearance: ResolvedAppearance;
  role: string;
  step: number;
  from: string;
  to: string;
}

const roleSteps = [
  ['solid', 9],
  ['text', 11],
  ['border', 8],
  ['focus', 9],
] as const;

export function measureContrast(color: string, palette: Palette, backdrops: Backdrops): Contrast[] {
  return APPEARANCES.flatMap((appearance) =>
    [...groupBy(measurePairs(palette[appearance], backdrops[appearance]), ({ pair }) => pair)].map(
      ([{ use, minimum }, results]) => ({
        color,
        appearance,
        use,
        minimum,
        ratio: Math.min(...results.map(({ ratio }) => ratio)),
      }),
    ),
  );
}

export function findAdjustments(color: string, palette: Palette): Adjustment[] {
  return APPEARANCES.flatMap((appearance) =>
    roleSteps
      .map(([role, step]) => ({
        color,
        appearance,
        role,
        step,
        from: palette[appearance][step],
        to: palette[appearance][role],
      }))
      .filter(({ from, to }) => from !== to),
  );
}

/** An exact fill stays even where it is lost on the page, as black is in the dark. */
export function faintFills(palettes: ReadonlyMap<string, Palette>, backdrops: Backdrops): string[] {
  return [...palettes].flatMap(([name, palette]) =>
    APPEARANCES.filter((appearance) => {
      const { solid, 9: step } = palette[appearance];
      return solid === step && visibleFill(solid, appearance, backdrops[appearance]) !== solid;
    }).map(
      (appearance) =>
        `The fill of ${name} hardly shows on the ${appearance} page. Give it a value for each appearance: { "light": …, "dark": … }.`,
    ),
  );
}

/** Rounded down, so that a ratio just short of its minimum never reads as reaching it. */
export function formatRatio(ratio: number): string {
  return (Math.floor(ratio * 100) / 100).toFixed(2);
}

/** Of the colours, only a scale that is kept as given can fall short, since its steps may not be moved. */
const SCALE_REMEDY =
  'Keep steps 1 to 5 near the page and step 12 far from it, or map one colour to have the scale generated.';

export function contrastWarnings(contrast: readonly Contrast[], remedy = SCALE_REMEDY): Problem[] {
  return contrast
    .filter(({ ratio, minimum }) => ratio < minimum)
    .map(({ color, appearance, use, ratio, minimum }) => ({
      message: `${color}, ${appearance}: "${use}" is ${formatRatio(ratio)}:1, and WCAG AA needs ${minimum}:1.`,
      remedy,
    }));
}
