import { style } from '@vanilla-extract/css';
import { buttonVars } from '../../looks/button/button.css.ts';
import { FORCED_COLORS } from '../../styles/mixins.ts';
import { vars } from '../../theme/tokens.ts';
// These rules override the Button's, so they come after them.
import '../Button/Button.css.ts';

export const bar = style({ display: 'inline-flex', gap: 2, maxWidth: '100%' });

/** One box for a page, a gap or an arrow, whatever its variant. On a narrow screen they all shrink alike. */
export const item = style({
  flexShrink: 1,
  width: `max(${buttonVars.height}, var(--_digits) * 1ch + 0.75em)`,
  height: buttonVars.height,
  margin: 0,
  padding: 0,
  // A pale accent's fill does not stand out enough to mark the page by itself.
  selectors: { '&:where([aria-current])': { fontWeight: vars.fontWeight.bold } },
  '@media': {
    [FORCED_COLORS]: { selectors: { '&:where([aria-current])': { textDecoration: 'underline' } } },
  },
});
