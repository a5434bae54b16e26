import { style } from '@vanilla-extract/css';
import { fieldVars } from '../../field/frame.css.ts';
import { vars } from '../../theme/tokens.ts';

const { accent, space } = vars;

export const zone = style({
  position: 'relative',
  flexWrap: 'wrap',
  alignItems: 'center',
  justifyContent: 'center',
  gap: fieldVars.gap,
  height: 'auto',
  padding: space[4],
  borderRadius: fieldVars.radius,
  selectors: {
    '&:where([data-dragging])': {
      backgroundColor: accent.a3,
      outline: `2px dashed ${accent.border}`,
      outlineOffset: -1,
    },
  },
});

export const hint = style({ color: fieldVars.muted });

// It covers the zone unseen, so that a click, a tap and a screen reader all reach the browser's own control.
export const input = style({
  position: 'absolute',
  inset: 0,
  height: '100%',
  opacity: 0,
  fontSize: 0,
  cursor: vars.cursor.button,
});

export const list = style({ margin: 0, padding: 0 });

export const item = style({ display: 'flex', alignItems: 'center', gap: space[3], marginTop: space[2] });

export const details = style({ flex: 1, minWidth: 0, overflowWrap: 'anywhere' });

export const preview = style({
  display: 'grid',
  flex: 'none',
  placeItems: 'center',
  width: space[7],
  height: space[7],
  objectFit: 'cover',
  borderRadius: vars.radius[2],
  backgroundColor: accent.a3,
  color: accent.text,
});
