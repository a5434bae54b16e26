import { createVar, fallbackVar } from '@vanilla-extract/css';
import { vars } from '../theme/tokens.ts';

/** Set by a sized Text or Heading, so that what sits in a line, such as a checkbox, can fit it. */
export const lineHeightVar = createVar();
export const letterSpacingVar = createVar();
export const trimStartVar = createVar();
export const trimEndVar = createVar();

/** Step 12 of the colour around, for uncoloured high-contrast text. Coloured containers set it. */
export const strongTextVar = createVar();

export const currentLineHeight = fallbackVar(lineHeightVar, vars.default.lineHeight);
export const currentLetterSpacing = fallbackVar(letterSpacingVar, vars.default.letterSpacing);
