import type { StyleRule } from '@vanilla-extract/css';
import type { vars } from '../theme/tokens.ts';
import { currentLetterSpacing } from '../styles/type-vars.css.ts';

export const TYPE_STEPS = [1, 2, 3, 4, 5, 6, 7, 8, 9] as const;

/** A run of text in its own font, sized to look level with the text around it. */
export function inlineText(tokens: (typeof vars)['em'], adjust: string = tokens.fontSizeAdjust): StyleRule {
  return {
    fontFamily: tokens.fontFamily,
    fontSize: `calc(${adjust} * 1em)`,
    fontStyle: tokens.fontStyle,
    fontWeight: tokens.fontWeight,
    letterSpacing: `calc(${tokens.letterSpacing} + ${currentLetterSpacing})`,
    // Nested in itself, it must not be adjusted twice.
    selectors: { ':where(&) &': { fontSize: 'inherit' } },
  };
}
