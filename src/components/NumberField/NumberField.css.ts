import { style } from '@vanilla-extract/css';
import { vars } from '../../theme/tokens.ts';
import '../PasswordToggleField/PasswordToggleField.css.ts';

export const stepper = style({
  // Side by side, overlapping margins would leave each less than 24px.
  marginInlineStart: 1,
  // Quick taps must not zoom the page.
  touchAction: 'manipulation',
  selectors: { '&:where(:disabled)': { color: vars.gray.a8 } },
});
