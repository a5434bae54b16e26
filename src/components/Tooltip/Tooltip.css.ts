import { style } from '@vanilla-extract/css';
import { FORCED_COLORS, focusRing, typeScale } from '../../styles/mixins.ts';
import { vars } from '../../theme/tokens.ts';
import '../../looks/panel/panel.css.ts';

/** The default `sideOffset` and the arrow. Covering it lets a slow pointer cross to the tooltip. */
const GAP = 9;

export const tooltip = style({
  ...typeScale(1),
  position: 'relative',
  display: 'flex',
  boxSizing: 'border-box',
  maxWidth: 360,
  padding: `${vars.space[1]} ${vars.space[2]}`,
  borderRadius: vars.radius[2],
  outline: '1px solid transparent',
  backgroundColor: vars.gray[12],
  color: vars.gray[1],
  fill: vars.gray[12],
  cursor: 'default',
  userSelect: 'none',
  '::before': { content: '""', position: 'absolute', zIndex: -1, inset: `${-GAP}px 0` },
  selectors: {
    '&:where([data-side=left],[data-side=right])::before': { inset: `0 ${-GAP}px` },
    '&:where([data-state=instant-open])': { animation: 'none' },
  },
  '@media': { [FORCED_COLORS]: { fill: 'CanvasText' } },
});

/** This scrolls instead of the tooltip, so that the arrow can stick out. */
export const text = style({ flex: 1, overflow: 'hidden auto' });

export const textTrigger = style({ selectors: { '&:where(:focus-visible)': focusRing } });
