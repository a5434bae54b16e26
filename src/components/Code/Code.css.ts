import { createVar, type StyleRule } from '@vanilla-extract/css';
import { forEach, recipe } from '../../props/recipe.ts';
import { FORCED_COLORS, forcedEdge, ring } from '../../styles/mixins.ts';
import { letterSpacingVar } from '../../styles/type-vars.css.ts';
import { printFill } from '../../looks/print.ts';
import { vars } from '../../theme/tokens.ts';
import { inlineText, TYPE_STEPS } from '../../looks/inline-text.ts';

const adjust = createVar();
const tokens = vars.code;

const chip = (rule: StyleRule): StyleRule => ({
  // The fill makes the text look larger, so it is set a little smaller.
  vars: { [adjust]: `calc(${tokens.fontSizeAdjust} * 0.95)` },
  padding: `${tokens.paddingTop} ${tokens.paddingRight} ${tokens.paddingBottom} ${tokens.paddingLeft}`,
  ...rule,
  '@media': { [FORCED_COLORS]: forcedEdge },
});

export const code = recipe({
  base: {
    ...printFill,
    ...inlineText(tokens, adjust),
    boxSizing: 'border-box',
    height: 'fit-content',
    lineHeight: 1.25,
    borderRadius: `calc((0.5px + 0.2em) * ${vars.radius.factor})`,
    boxDecorationBreak: 'clone',
  },
  variants: {
    size: forEach(TYPE_STEPS, (step) => ({
      vars: { [letterSpacingVar]: vars.letterSpacing[step] },
      fontSize: `calc(${vars.fontSize[step]} * ${adjust})`,
      lineHeight: vars.lineHeight[step],
    })),
    variant: {
      solid: chip({ backgroundColor: vars.accent.solid, color: vars.accent.onSolid }),
      soft: chip({ backgroundColor: vars.accent.a3, color: vars.accent.text }),
      outline: chip({ boxShadow: ring(vars.accent.a8), color: vars.accent.text }),
      ghost: {
        vars: { [adjust]: tokens.fontSizeAdjust },
        selectors: { '&:where([data-accent-color], [data-high-contrast=true])': { color: vars.accent.text } },
      },
    },
  },
  defaultVariants: { variant: 'soft' },
  responsive: ['size'],
});
