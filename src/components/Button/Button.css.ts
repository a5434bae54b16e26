import { recipe } from '../../props/recipe.ts';
import { scaled, typeScale } from '../../styles/mixins.ts';
import { vars } from '../../theme/tokens.ts';
import { buttonSize } from '../../looks/button/size.ts';

const { space } = vars;

export const button = recipe({
  variants: {
    size: {
      1: buttonSize(
        1,
        { padding: space[2], gap: space[1], ghostX: space[2], ghostY: space[1], ghostGap: space[1] },
        typeScale(1),
      ),
      2: buttonSize(
        2,
        { padding: space[3], gap: space[2], ghostX: space[2], ghostY: space[1], ghostGap: space[1] },
        typeScale(2),
      ),
      3: buttonSize(
        3,
        { padding: space[4], gap: space[3], ghostX: space[3], ghostY: scaled(6), ghostGap: space[2] },
        typeScale(3),
      ),
      4: buttonSize(
        4,
        { padding: space[5], gap: space[3], ghostX: space[4], ghostY: space[2], ghostGap: space[2] },
        typeScale(4),
      ),
    },
  },
  defaultVariants: { size: '2' },
  responsive: ['size'],
});
