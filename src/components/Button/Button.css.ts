import type { StyleRule } from '@vanilla-extract/css';
import { recipe } from '../../props/recipe.ts';
import { controlHeight } from '../../styles/control.ts';
import { scaled, typeScale } from '../../styles/mixins.ts';
import { publicVar } from '../../styles/public-variables.ts';
import { vars } from '../../theme/tokens.ts';
import { buttonSize } from '../../looks/button/size.ts';

const { space } = vars;

function size(
  step: 1 | 2 | 3 | 4,
  padding: string,
  gap: string,
  ghost: [x: string, y: string, gap: string],
): StyleRule {
  const lengths = {
    height: publicVar('--dz-Button-height', controlHeight[step]),
    padding: publicVar('--dz-Button-padding-x', padding),
    gap,
    ghostX: publicVar('--dz-Button-ghost-padding-x', ghost[0]),
    ghostY: publicVar('--dz-Button-ghost-padding-y', ghost[1]),
    ghostGap: ghost[2],
  };
  return buttonSize(step, lengths, typeScale(step));
}

export const button = recipe({
  variants: {
    size: {
      1: size(1, space[2], space[1], [space[2], space[1], space[1]]),
      2: size(2, space[3], space[2], [space[2], space[1], space[1]]),
      3: size(3, space[4], space[3], [space[3], scaled(6), space[2]]),
      4: size(4, space[5], space[3], [space[4], space[2], space[2]]),
    },
  },
  defaultVariants: { size: '2' },
  responsive: ['size'],
});
