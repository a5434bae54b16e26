import type { CSSProperties, StyleRule } from '@vanilla-extract/css';
import { vars } from '../theme/tokens.ts';

/** WebKit outside Apple's systems blurs what lies over a panel too, so the panel glows in its colours. */
const BLURS_WHAT_IS_ABOVE = '(background: -webkit-named-image(a)) and (not (font: -apple-system-body))';

/**
 * Blurs what is behind a translucent panel. It goes on a pseudo-element of a positioned, isolated
 * panel. On the panel itself, it would stop every `backdrop-filter` inside from blurring, and would
 * become the containing block of `position: fixed` content.
 */
export function frost(pseudoElement: string, more?: CSSProperties): StyleRule {
  return {
    selectors: {
      [pseudoElement]: {
        content: '""',
        position: 'absolute',
        inset: 0,
        zIndex: -1,
        borderRadius: 'inherit',
        backdropFilter: vars.backdropFilterPanel,
        ...more,
      },
    },
    '@supports': { [BLURS_WHAT_IS_ABOVE]: { selectors: { [pseudoElement]: { backdropFilter: 'none' } } } },
  };
}
