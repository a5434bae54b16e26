import { style } from '@vanilla-extract/css';

export const grid = style({
  boxSizing: 'border-box',
  display: 'grid',
  // A plain `auto` track would grow to fit wide content and push the page sideways.
  gridTemplateColumns: 'minmax(0, 1fr)',
  justifyContent: 'start',
});
