import { style } from '@vanilla-extract/css';
import '../../field/frame.css.ts';

import { typeScale } from '../../styles/mixins.ts';
import { vars } from '../../theme/tokens.ts';

export const frame = style({ position: 'relative' });

// It floats, because a message that took room would move the button that the user is about to press.
export const message = style({
  ...typeScale(1),
  position: 'absolute',
  zIndex: 1,
  top: '100%',
  insetInlineEnd: 0,
  marginTop: vars.space[1],
  padding: `${vars.space[1]} ${vars.space[2]}`,
  borderRadius: vars.radius[2],
  color: vars.red.text,
  backgroundColor: vars.color.panelSolid,
  boxShadow: vars.shadow[3],
  // Forced colours paint this edge, and remove the shadow.
  outline: '1px solid transparent',
  pointerEvents: 'none',
});
