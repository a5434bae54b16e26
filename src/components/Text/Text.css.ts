import { fallbackVar } from '@vanilla-extract/css';
import { forEach, recipe } from '../../props/recipe.ts';
import { vars } from '../../theme/tokens.ts';
import { TYPE_STEPS } from '../../looks/inline-text.ts';
import { currentLineHeight, letterSpacingVar, lineHeightVar } from '../../styles/type-vars.css.ts';

export const text = recipe({
  base: {
    lineHeight: currentLineHeight,
    letterSpacing: fallbackVar(letterSpacingVar, 'inherit'),
    // No specificity, so that a component's own margin wins when Text wraps it with `asChild`.
    selectors: { ':where(&)': { margin: 0 } },
  },
  variants: {
    size: forEach(TYPE_STEPS, (step) => ({
      vars: { [lineHeightVar]: vars.lineHeight[step], [letterSpacingVar]: vars.letterSpacing[step] },
      fontSize: vars.fontSize[step],
    })),
  },
  responsive: ['size'],
});
