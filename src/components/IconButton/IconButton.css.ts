import { globalStyle, type StyleRule } from '@vanilla-extract/css';
import { recipe } from '../../props/recipe.ts';
import { controlHeight } from '../../styles/control.ts';
import { scaled } from '../../styles/mixins.ts';
import { publicVar } from '../../styles/public-variables.ts';
import { vars } from '../../theme/tokens.ts';
import { buttonSize } from '../../looks/button/size.ts';
import { buttonBase, buttonVars } from '../../looks/button/button.css.ts';

const size = (step: 1 | 2 | 3 | 4, ghostPadding: string): StyleRule =>
  buttonSize(step, {
    height: publicVar('--dz-IconButton-size', controlHeight[step]),
    ghostX: publicVar('--dz-IconButton-ghost-padding', ghostPadding),
    ghostY: buttonVars.ghostX,
  });

export const iconButton = recipe({
  base: { vars: { [buttonVars.padding]: '0', [buttonVars.gap]: '0', [buttonVars.ghostGap]: '0' } },
  variants: {
    size: {
      1: size(1, vars.space[1]),
      2: size(2, scaled(6)),
      3: size(3, vars.space[2]),
      4: size(4, vars.space[3]),
    },
  },
  defaultVariants: { size: '2' },
  responsive: ['size'],
});

globalStyle(`${iconButton.base}:where(:not(${buttonBase.variants.variant.classes.ghost}))`, {
  width: buttonVars.height,
});
