import { style } from '@vanilla-extract/css';
import { buttonVars } from '../../looks/button/button.css.ts';
import { FORCED_COLORS } from '../../styles/mixins.ts';
// These rules override the Button's, so they come after them.
import '../Button/Button.css.ts';

/** One box for a page, a gap or an arrow, whatever its variant. On a narrow screen they all shrink alike. */
export const item = style({
  flexShrink: 1,
  width: `max(${buttonVars.height}, var(--_digits) * 1ch + 0.75em)`,
  height: buttonVars.height,
  margin: 0,
  padding: 0,
  '@media': {
    [FORCED_COLORS]: { selectors: { '&:where([aria-current])': { textDecoration: 'underline' } } },
  },
});
