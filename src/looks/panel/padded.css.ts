import { createVar, type StyleRule } from '@vanilla-extract/css';
import { recipe } from '../../props/recipe.ts';
import { insetArea } from '../../styles/inset.ts';
import { vars } from '../../theme/tokens.ts';
import './panel.css.ts';

const padding = createVar();
export const radiusVar = createVar();

const size = (space: 3 | 4 | 5 | 6, radius: 4 | 5): StyleRule => ({
  vars: { [padding]: vars.space[space], [radiusVar]: vars.radius[radius] },
});

/** The padding and corners of a dialog. */
export const padded = recipe({
  base: {
    vars: insetArea({ x: padding, radius: radiusVar }),
    position: 'relative',
    padding,
    borderRadius: radiusVar,
    // The second half of a double click must not act again.
    selectors: { '&:where([data-state=closed])': { pointerEvents: 'none' } },
  },
  variants: { size: { 1: size(3, 4), 2: size(4, 4), 3: size(5, 5), 4: size(6, 5) } },
  defaultVariants: { size: '3' },
  responsive: ['size'],
});
