import { style } from '@vanilla-extract/css';
import { vars } from '../theme/tokens.ts';

/** A `ul` or `ol` as a flex container, with no markers. */
export const plainList = style({
  display: 'flex',
  gap: vars.space[2],
  margin: 0,
  padding: 0,
  listStyle: 'none',
});

/** One line of text that ends in an ellipsis where it does not fit. */
export const oneLine = style({ overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' });
