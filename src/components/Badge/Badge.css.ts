import type { StyleRule } from '@vanilla-extract/css';
import { recipe } from '../../props/recipe.ts';
import {
  focusRing,
  FORCED_COLORS,
  forcedEdge,
  pillRadius,
  ring,
  scaled,
  typeScale,
} from '../../styles/mixins.ts';
import { strongTextVar } from '../../styles/type-vars.css.ts';
import { printFill } from '../../looks/print.ts';
import { vars } from '../../theme/tokens.ts';

const { accent, space } = vars;

const size = (type: 1 | 2, radius: 1 | 2, padding: string, gap: string): StyleRule => ({
  ...typeScale(type),
  gap,
  padding,
  borderRadius: pillRadius(radius),
});

export const badge = recipe({
  base: {
    ...printFill,
    vars: { [strongTextVar]: accent[12] },
    display: 'inline-flex',
    alignItems: 'center',
    flexShrink: 0,
    boxSizing: 'border-box',
    height: 'fit-content',
    color: accent.text,
    fontFamily: vars.default.fontFamily,
    fontStyle: 'normal',
    fontWeight: vars.fontWeight.medium,
    whiteSpace: 'nowrap',
    selectors: {
      '&:where(a,button)': { border: 0, background: 'none', textDecoration: 'none' },
      '&:where(:focus-visible)': focusRing,
    },
    '@media': { [FORCED_COLORS]: { selectors: { '&:where(:not(:focus-visible))': forcedEdge } } },
  },
  variants: {
    size: {
      1: size(1, 1, `${scaled(2)} ${scaled(6)}`, scaled(6)),
      2: size(1, 2, `${space[1]} ${space[2]}`, scaled(6)),
      3: size(2, 2, `${space[1]} ${scaled(10)}`, space[2]),
    },
    variant: {
      solid: {
        vars: { [strongTextVar]: accent.onSolid },
        backgroundColor: accent.solid,
        color: accent.onSolid,
      },
      soft: { backgroundColor: accent.a3 },
      surface: { backgroundColor: accent.surface, boxShadow: ring(accent.a6) },
      outline: { boxShadow: ring(accent.a8) },
    },
  },
  defaultVariants: { size: '1', variant: 'soft' },
  responsive: ['size'],
});
