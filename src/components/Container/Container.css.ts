import { createVar, style } from '@vanilla-extract/css';
import { forEach, recipe } from '../../props/recipe.ts';
import { vars } from '../../theme/tokens.ts';

const limit = createVar();

export const container = recipe({
  base: {
    boxSizing: 'border-box',
    display: 'flex',
    flexDirection: 'column',
    alignItems: 'center',
    flex: '1 0 auto',
  },
  variants: {
    size: forEach([1, 2, 3, 4], (size) => ({ vars: { [limit]: vars.container[size] } })),
    display: { none: { display: 'none' }, initial: { display: 'flex' } },
    align: {
      left: { alignItems: 'flex-start' },
      center: { alignItems: 'center' },
      right: { alignItems: 'flex-end' },
    },
  },
  defaultVariants: { size: '4' },
  responsive: ['size', 'display', 'align'],
});

export const content = style({ width: '100%', maxWidth: limit });
