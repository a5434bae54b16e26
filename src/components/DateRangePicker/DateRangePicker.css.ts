import { style } from '@vanilla-extract/css';
import { vars } from '../../theme/tokens.ts';

export const presets = style({
  display: 'flex',
  flexWrap: 'wrap',
  gap: vars.space[2],
  marginTop: vars.space[2],
  // The row wraps at the width of the months, instead of widening the popover.
  width: 0,
  minWidth: '100%',
});
