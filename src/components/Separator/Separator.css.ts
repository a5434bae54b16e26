import { createVar } from '@vanilla-extract/css';
import { recipe } from '../../props/recipe.ts';
import { FORCED_COLORS } from '../../styles/mixins.ts';
import { printShape } from '../../looks/print.ts';
import { vars } from '../../theme/tokens.ts';

const length = createVar();

export const separator = recipe({
  base: {
    ...printShape,
    display: 'block',
    // A crowded flex row would otherwise squeeze the line away.
    minWidth: 1,
    minHeight: 1,
    backgroundColor: vars.gray.a6,
    selectors: { '&:where([data-accent-color])': { backgroundColor: vars.accent.a6 } },
    '@media': { [FORCED_COLORS]: { backgroundColor: 'CanvasText' } },
  },
  variants: {
    orientation: { horizontal: { width: length, height: 1 }, vertical: { width: 1, height: length } },
    size: {
      1: { vars: { [length]: vars.space[4] } },
      2: { vars: { [length]: vars.space[6] } },
      3: { vars: { [length]: vars.space[9] } },
      4: { vars: { [length]: '100%' } },
    },
  },
  defaultVariants: { orientation: 'horizontal', size: '1' },
  responsive: ['orientation', 'size'],
});
