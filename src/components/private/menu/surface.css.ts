import { style } from '@vanilla-extract/css';
import { FORCED_COLORS } from '../../../styles/mixins.ts';
import { vars } from '../../../theme/tokens.ts';
import '../overlay/panel.css.ts';

/** The list inside scrolls instead, so that an arrow can stick out. */
export const surface = style({ overflow: 'visible' });

export const arrow = style({
  fill: vars.color.panelSolid,
  // An outline of the two sloping sides, which the panel's shadow does not reach.
  filter: `drop-shadow(0 1px 0 ${vars.gray.a6})`,
  '@media': { [FORCED_COLORS]: { fill: 'CanvasText' } },
});
