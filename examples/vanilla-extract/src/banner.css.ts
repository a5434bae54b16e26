import { style } from '@vanilla-extract/css';
import { vars } from 'dozen-ui/tokens';

export const banner = style({
  padding: vars.space[4],
  borderRadius: vars.radius[3],
  backgroundColor: vars.accent[9],
  color: vars.accent.contrast,
});
