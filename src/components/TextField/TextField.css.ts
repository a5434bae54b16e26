import { globalStyle, style } from '@vanilla-extract/css';
import { vars } from '../../theme/tokens.ts';
import { fieldVars } from '../../field/frame.css.ts';

export const slot = style({
  display: 'flex',
  alignItems: 'center',
  flexShrink: 0,
  order: -1,
  gap: fieldVars.gap,
  paddingInline: fieldVars.gap,
  marginInline: `calc(-1 * ${fieldVars.edge}) 0`,
  color: fieldVars.muted,
  selectors: { '&:where([data-accent-color])': { color: vars.accent.text } },
});

// Without a side, the first slot goes before the text and the next after it.
const BEFORE = `.${slot}:not([data-side=right])`;
const AFTER = `.${slot}[data-side=right],${BEFORE} ~ .${slot}:not([data-side=left])`;

globalStyle(`.${slot}:where(${AFTER})`, { order: 0, marginInline: `0 calc(-1 * ${fieldVars.edge})` });

const PADDING = `calc(${fieldVars.padding} - ${fieldVars.edge})`;

export const input = style({
  // A percentage counts as zero in the natural width, so the padding does not widen the field.
  paddingInline: `min(50%, ${PADDING})`,
  textOverflow: 'ellipsis',
  selectors: {
    // These are only as wide as their text.
    '&:where([type^=date],[type=time],[type=week],[type=month])': { paddingInline: PADDING },
    [`&:where(:has(~ ${BEFORE}))`]: { paddingInlineStart: 0 },
    [`&:where(:has(~ :is(${AFTER})))`]: { paddingInlineEnd: 0 },
    '&:where([type=number])': { appearance: 'textfield' },
    '&::-webkit-inner-spin-button, &::-webkit-search-cancel-button': { appearance: 'none' },
  },
});
