import { forEach, recipe } from '../../props/recipe.ts';
import { vars } from '../../theme/tokens.ts';
import { TYPE_STEPS } from '../../looks/inline-text.ts';
import { lineHeightVar, trimEndVar, trimStartVar } from '../../styles/type-vars.css.ts';

const tokens = vars.heading;

export const heading = recipe({
  base: {
    vars: { [trimStartVar]: tokens.leadingTrimStart, [trimEndVar]: tokens.leadingTrimEnd },
    fontFamily: tokens.fontFamily,
    fontStyle: tokens.fontStyle,
    fontWeight: vars.fontWeight.bold,
    lineHeight: lineHeightVar,
    selectors: { ':where(&)': { margin: 0 } },
  },
  variants: {
    size: forEach(TYPE_STEPS, (step) => ({
      vars: { [lineHeightVar]: tokens.lineHeight[step] },
      fontSize: `calc(${vars.fontSize[step]} * ${tokens.fontSizeAdjust})`,
      letterSpacing: `calc(${vars.letterSpacing[step]} + ${tokens.letterSpacing})`,
    })),
  },
  defaultVariants: { size: '6' },
  responsive: ['size'],
});
