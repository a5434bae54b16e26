import { createVar, style, type StyleRule } from '@vanilla-extract/css';
import { recipe } from '../../props/recipe.ts';
import { focusRing, forcedEdge, pillRadius, FORCED_COLORS, resetAs, scaled } from '../../styles/mixins.ts';
import { printFill } from '../../looks/print.ts';
import { publicVar } from '../../styles/public-variables.ts';
import { vars } from '../../theme/tokens.ts';
import type { TYPE_STEPS } from '../../looks/inline-text.ts';

export const side = createVar();
export const letters = createVar();

const { accent, space } = vars;

const size = (length: string, type: (typeof TYPE_STEPS)[number], radius: 2 | 3 | 4 | 5 | 6): StyleRule => ({
  vars: { [side]: length, [letters]: vars.fontSize[type] },
  borderRadius: pillRadius(radius),
});

const NO_PICTURE = '&:where(:not(:has(> img:not([aria-hidden]))))';

export const avatar = recipe({
  base: {
    ...printFill,
    boxSizing: 'border-box',
    position: 'relative',
    display: 'inline-flex',
    flexShrink: 0,
    verticalAlign: 'middle',
    width: publicVar('--dz-Avatar-size', side),
    height: publicVar('--dz-Avatar-size', side),
    userSelect: 'none',
    selectors: { ...resetAs('a,button', { padding: 0 }), '&:where(:focus-visible)': focusRing },
  },
  variants: {
    size: {
      1: size(space[5], 1, 2),
      2: size(space[6], 2, 2),
      3: size(space[7], 3, 3),
      4: size(space[8], 4, 3),
      5: size(space[9], 6, 4),
      6: size('5rem', 7, 5),
      7: size('6rem', 7, 5),
      8: size('8rem', 8, 6),
      9: size('10rem', 9, 6),
    },
    // A picture may be transparent, so the fill goes once it has loaded.
    variant: {
      solid: {
        color: accent.onSolid,
        selectors: { [NO_PICTURE]: { backgroundColor: accent.solid } },
      },
      soft: {
        color: accent.text,
        selectors: { [NO_PICTURE]: { backgroundColor: accent.a3 } },
      },
    },
  },
  defaultVariants: { size: '3', variant: 'soft' },
  responsive: ['size'],
});

const fill = { width: '100%', height: '100%', borderRadius: 'inherit' };

export const picture = style({
  ...fill,
  objectFit: 'cover',
  // While it loads it lies unseen over the fallback. A lazy picture with no box would never load.
  selectors: { '&:where([aria-hidden])': { position: 'absolute', opacity: 0 } },
});

export const initials = style({
  ...fill,
  display: 'flex',
  alignItems: 'center',
  justifyContent: 'center',
  overflow: 'hidden',
  fontFamily: vars.default.fontFamily,
  fontSize: letters,
  fontStyle: 'normal',
  fontWeight: vars.fontWeight.medium,
  lineHeight: 1,
  textTransform: 'uppercase',
  whiteSpace: 'nowrap',
  '@media': { [FORCED_COLORS]: forcedEdge },
});

// One letter has room to be a step larger, which only the small sizes need.
export const oneLetter = style({
  fontSize: `clamp(${letters}, ${vars.fontSize[5]}, ${letters} + ${scaled(2)})`,
});
