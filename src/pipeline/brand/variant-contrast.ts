import { TEXT_CONTRAST } from '../../color/pairs.ts';
import { APPEARANCES } from '../../color/palette.ts';
import { STATES } from '../customize/looks.ts';
import type { CustomVariant } from '../customize/variants.ts';
import type { Problem } from '../problems.ts';
import { type Contrast, contrastWarnings } from './contrast.ts';

const USES = { rest: 'Text', hover: 'Text, hovered', pressed: 'Text, pressed' };

/** The contrast of each custom variant's text, with a note where only a browser can tell. */
export function checkVariants(variants: readonly CustomVariant[]): {
  contrast: Contrast[];
  warnings: Problem[];
  notes: string[];
} {
  const contrast: Contrast[] = [];
  const notes = new Set<string>();
  for (const { component, name, looks } of variants) {
    const color = `${component} variant ${name}`;
    for (const state of STATES) {
      const rows = APPEARANCES.flatMap((appearance) => {
        const ratio = looks[appearance].ratios[state];
        return ratio === undefined
          ? []
          : [{ color, appearance, use: USES[state], ratio, minimum: TEXT_CONTRAST }];
      });
      if (rows.length === APPEARANCES.length) contrast.push(...rows);
      else
        notes.add(
          `The contrast of ${color} is not checked in full, as only a browser can work out one of its colours.`,
        );
    }
  }
  const remedy = 'Change its "background" or "color", or leave "color" out to have one chosen.';
  return { contrast, warnings: contrastWarnings(contrast, remedy), notes: [...notes] };
}
