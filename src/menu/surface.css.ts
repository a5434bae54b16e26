import { globalStyle, style } from '@vanilla-extract/css';
import { FORCED_COLORS } from '../styles/mixins.ts';
import { vars } from '../theme/tokens.ts';
import '../looks/panel/panel.css.ts';

/** The list inside scrolls instead, so that an arrow can stick out. */
export const surface = style({ overflow: 'visible' });

// A closed panel that is still mounted lets clicks through, and so must the primitive's box around it.
globalStyle(`[data-radix-popper-content-wrapper]:where(:has(> ${surface}[data-state=closed]))`, {
  pointerEvents: 'none',
});

export const arrow = style({
  fill: vars.color.panelSolid,
  // An outline of the two sloping sides, which the panel's shadow does not reach.
  filter: `drop-shadow(0 1px 0 ${vars.gray.a6})`,
  '@media': { [FORCED_COLORS]: { fill: 'CanvasText' } },
});
