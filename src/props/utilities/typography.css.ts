import { fallbackVar, style, type StyleRule } from '@vanilla-extract/css';
import { forEach, recipe } from '../recipe.ts';
import { vars } from '../../theme/tokens.ts';
import { lineHeightVar, strongTextVar, trimEndVar, trimStartVar } from '../../styles/type-vars.css.ts';

/** Text takes a colour only when it is given one; otherwise it inherits. */
export const textColor = style({
  selectors: {
    '&:where([data-high-contrast=true])': { color: fallbackVar(strongTextVar, 'currentColor') },
    '&:where([data-accent-color])': { vars: { [strongTextVar]: vars.accent[12] }, color: vars.accent.text },
  },
});

export const weight = recipe({
  variants: {
    weight: forEach(['light', 'regular', 'medium', 'bold'], (name) => ({
      fontWeight: vars.fontWeight[name],
    })),
  },
  responsive: ['weight'],
});

export const textAlign = recipe({
  variants: { align: forEach(['left', 'center', 'right'], (side) => ({ textAlign: side })) },
  responsive: ['align'],
});

export const wrapping = recipe({
  variants: {
    wrap: {
      wrap: { whiteSpace: 'normal', textWrap: 'wrap' },
      nowrap: { whiteSpace: 'nowrap' },
      pretty: { whiteSpace: 'normal', textWrap: 'pretty' },
      balance: { whiteSpace: 'normal', textWrap: 'balance' },
    },
    // Not `hidden`, which cuts the descenders off large or trimmed text.
    truncate: { true: { minWidth: 0, overflowX: 'clip', whiteSpace: 'nowrap', textOverflow: 'ellipsis' } },
  },
  responsive: ['wrap'],
});

const halfLine = `${fallbackVar(lineHeightVar, `calc(1em * ${vars.default.lineHeight})`)} / 2`;

/** An empty table box keeps its negative margin from collapsing through the text's own. */
function trimmed(start: boolean, end: boolean): StyleRule {
  const cut = (own: string, usual: string): string => `calc(${fallbackVar(own, usual)} - ${halfLine})`;
  return {
    '::before': start
      ? { content: '""', display: 'table', marginBottom: cut(trimStartVar, vars.default.leadingTrimStart) }
      : { content: 'none' },
    '::after': end
      ? { content: '""', display: 'table', marginTop: cut(trimEndVar, vars.default.leadingTrimEnd) }
      : { content: 'none' },
  };
}

export const trim = recipe({
  variants: {
    trim: {
      normal: trimmed(false, false),
      start: trimmed(true, false),
      end: trimmed(false, true),
      both: trimmed(true, true),
    },
  },
  responsive: ['trim'],
});
