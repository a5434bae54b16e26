import { style } from '@vanilla-extract/css';
import { vars } from '../../theme/tokens.ts';

export const fieldset = style({ minWidth: 0, margin: 0, padding: 0, border: 0 });

// Browsers keep a legend out of the grid, so the gap does not apply to it.
export const legend = style({
  marginBottom: vars.space[3],
  padding: 0,
  selectors: { '&:where(:has(+ p))': { marginBottom: vars.space[1] } },
});
