import { style } from '@vanilla-extract/css';
import { CAN_HOVER, controlReset, focusRing } from '../../styles/mixins.ts';
import { vars } from '../../theme/tokens.ts';
import '../Badge/Badge.css.ts';

export const tag = style({ maxWidth: '100%' });

export const remove = style({
  ...controlReset,
  display: 'flex',
  flex: 'none',
  alignItems: 'center',
  justifyContent: 'center',
  // The target is 24px square, however small the tag.
  width: 24,
  height: 24,
  margin: '-6px',
  borderRadius: 'inherit',
  cursor: vars.cursor.button,
  selectors: {
    // The text's colour has contrast on every fill.
    '&:where(:focus-visible)': { ...focusRing, outlineColor: 'currentColor', outlineOffset: -2 },
    '&:where(:disabled)': { opacity: 0.4, cursor: vars.cursor.disabled },
  },
  '@media': {
    [CAN_HOVER]: { selectors: { '&:where(:hover:not(:disabled))': { backgroundColor: vars.accent.a3 } } },
  },
});
