import { recipe } from '../../props/recipe.ts';
import { scaled } from '../../styles/mixins.ts';
import { vars } from '../../theme/tokens.ts';

export const section = recipe({
  base: { boxSizing: 'border-box', flexShrink: 0 },
  variants: {
    size: {
      1: { paddingBlock: vars.space[5] },
      2: { paddingBlock: vars.space[7] },
      3: { paddingBlock: vars.space[9] },
      4: { paddingBlock: scaled(80) },
    },
    display: { none: { display: 'none' }, initial: { display: 'block' } },
  },
  defaultVariants: { size: '3' },
  responsive: ['size', 'display'],
});
