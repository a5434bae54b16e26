import { style } from '@vanilla-extract/css';
import { vars } from '../../theme/tokens.ts';

export const blockquote = style({
  boxSizing: 'border-box',
  borderInlineStart: `max(${vars.space[1]}, 0.25em) solid ${vars.accent.a6}`,
  paddingInlineStart: `clamp(${vars.space[3]}, 0.5em, ${vars.space[5]})`,
});
