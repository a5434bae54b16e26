import { style, type StyleRule } from '@vanilla-extract/css';
import { recipe } from '../../props/recipe.ts';
import { insetVars } from '../../styles/inset-vars.css.ts';
import { bleed } from '../../styles/mixins.ts';
import { publicVar } from '../../styles/public-variables.ts';
import { vars } from '../../theme/tokens.ts';
import { bareCardVars, cardSurface } from '../../looks/card.css.ts';

const { space, radius } = vars;

const size = (padding: string, corner: string): StyleRule => ({
  vars: {
    [insetVars.x]: publicVar('--dz-Card-padding', padding),
    [insetVars.y]: insetVars.x,
    [insetVars.radius]: publicVar('--dz-Card-radius', corner),
  },
});

export const card = recipe({
  variants: {
    size: {
      1: size(space[3], radius[4]),
      2: size(space[4], radius[4]),
      3: size(space[5], radius[5]),
      4: size(space[6], radius[5]),
      5: size(space[8], radius[6]),
    },
  },
  defaultVariants: { size: '1' },
  responsive: ['size'],
});

const ghost = style([{ vars: bareCardVars }, bleed(insetVars.y, insetVars.x)]);

const { variant } = cardSurface.variants;

/** The shared looks, and one that only Card has. */
export const cardLook = {
  base: cardSurface.base,
  variants: { variant: { ...variant, classes: { ...variant.classes, ghost } } },
};
