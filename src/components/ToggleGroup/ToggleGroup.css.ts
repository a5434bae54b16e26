import { style } from '@vanilla-extract/css';
import { vars } from '../../theme/tokens.ts';

export const toggleGroup = style({
  display: 'inline-flex',
  flexWrap: 'wrap',
  verticalAlign: 'top',
  gap: vars.space[1],
  selectors: { '&:where([data-orientation=vertical])': { flexDirection: 'column' } },
});
