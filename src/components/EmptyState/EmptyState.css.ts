import { style } from '@vanilla-extract/css';
import { vars } from '../../theme/tokens.ts';

export const emptyState = style({
  display: 'grid',
  gap: vars.space[1],
  gridTemplateColumns: 'minmax(0, 24rem)',
  placeContent: 'center',
  justifyItems: 'center',
  boxSizing: 'border-box',
  padding: `${vars.space[7]} ${vars.space[4]}`,
  color: vars.gray[12],
  textAlign: 'center',
  overflowWrap: 'anywhere',
});
