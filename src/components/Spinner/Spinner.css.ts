import { createVar, style } from '@vanilla-extract/css';
import { recipe } from '../../props/recipe.ts';
import { scaled } from '../../styles/mixins.ts';
import { vars } from '../../theme/tokens.ts';
import { spinnerRing } from '../../looks/spinner/ring.ts';

const diameter = createVar();

export const spinner = recipe({
  base: {
    display: 'block',
    position: 'relative',
    flexShrink: 0,
    width: diameter,
    height: diameter,
    selectors: { '&::after': spinnerRing(diameter) },
  },
  variants: {
    size: {
      1: { vars: { [diameter]: vars.space[3] } },
      2: { vars: { [diameter]: vars.space[4] } },
      3: { vars: { [diameter]: scaled(20) } },
    },
  },
  defaultVariants: { size: '2' },
  responsive: ['size'],
});

export const holder = style({
  display: 'flex',
  alignItems: 'center',
  justifyContent: 'center',
  position: 'relative',
});
export const placeholder = style({ display: 'contents', visibility: 'hidden' });
export const centered = style({ display: 'grid', placeContent: 'center', position: 'absolute', inset: 0 });
