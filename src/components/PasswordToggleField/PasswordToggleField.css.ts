import { style } from '@vanilla-extract/css';
import { CAN_HOVER, controlReset, focusRing } from '../../styles/mixins.ts';
import { vars } from '../../theme/tokens.ts';
import { fieldVars } from '../../field/frame.css.ts';

const { edge, height, padding } = fieldVars;

const ICON = '1.15em';

export const icon = style({ width: ICON, height: ICON });

export const input = style({
  paddingInline: `calc(${padding} - ${edge})`,
  // Edge's own button would sit beside ours.
  selectors: { '&::-ms-reveal': { display: 'none' } },
});

// It covers the frame's edge, so that it is a 24px target at the smallest size.
export const toggle = style({
  ...controlReset,
  display: 'flex',
  alignItems: 'center',
  justifyContent: 'center',
  flexShrink: 0,
  margin: `calc(-1 * ${edge})`,
  paddingInline: `calc((${height} - ${ICON}) / 2)`,
  borderRadius: 'inherit',
  color: fieldVars.muted,
  cursor: vars.cursor.button,
  selectors: {
    '&:where(:focus-visible)': { ...focusRing, outlineOffset: '-2px' },
    '&:where(:disabled)': { cursor: 'inherit' },
  },
  '@media': { [CAN_HOVER]: { selectors: { '&:where(:hover:enabled)': { color: 'inherit' } } } },
});
