import { createVar, globalStyle, style, type StyleRule } from '@vanilla-extract/css';
import { recipe } from '../../props/recipe.ts';
import { FORCED_COLORS, forcedEdge, ring } from '../../styles/mixins.ts';
import { letterSpacingVar, lineHeightVar, strongTextVar } from '../../styles/type-vars.css.ts';
import { printFill } from '../../looks/print.ts';
import { vars } from '../../theme/tokens.ts';

const type = { size: createVar(), line: createVar(), spacing: createVar() };

const { accent, space } = vars;

const size = (step: 2 | 3, gap: string, padding: string, borderRadius: string): StyleRule => ({
  vars: {
    [type.size]: vars.fontSize[step],
    [type.line]: vars.lineHeight[step],
    [type.spacing]: vars.letterSpacing[step],
  },
  gap: `${space[step]} ${gap}`,
  padding,
  borderRadius,
});

export const callout = recipe({
  base: {
    ...printFill,
    vars: { [strongTextVar]: accent[12] },
    display: 'grid',
    alignItems: 'start',
    justifyContent: 'start',
    boxSizing: 'border-box',
    color: accent.text,
    textAlign: 'start',
    '@media': { [FORCED_COLORS]: forcedEdge },
  },
  variants: {
    size: {
      1: size(2, space[2], space[3], vars.radius[3]),
      2: size(2, space[3], space[4], vars.radius[4]),
      3: size(3, space[4], space[5], vars.radius[5]),
    },
    variant: {
      soft: { backgroundColor: accent.a3 },
      surface: { backgroundColor: accent.a2, boxShadow: ring(accent.a6) },
      outline: { boxShadow: ring(accent.a7) },
    },
  },
  defaultVariants: { size: '2', variant: 'soft' },
  responsive: ['size'],
});

export const calloutIcon = style({ display: 'flex', alignItems: 'center', gridColumn: 1, height: type.line });

// No specificity, so that a size given to the text wins.
export const calloutText = style({
  selectors: {
    ':where(&)': {
      vars: { [lineHeightVar]: type.line, [letterSpacingVar]: type.spacing },
      fontSize: type.size,
    },
  },
});

globalStyle(`:where(${callout.base}) > :where(:not(${calloutIcon}))`, { minWidth: 0 });
globalStyle(`:where(${callout.base}):where(:has(> ${calloutIcon})) > *`, { gridColumn: 2 });
