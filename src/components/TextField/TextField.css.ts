import { globalStyle, style } from '@vanilla-extract/css';
import { vars } from '../../theme/tokens.ts';
import { fieldVars } from '../private/field/frame.css.ts';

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

export const input = style({
  paddingInline: `calc(${fieldVars.padding} - ${fieldVars.edge})`,
  textOverflow: 'ellipsis',
  selectors: {
    [`&:where(:has(~ ${BEFORE}))`]: { paddingInlineStart: 0 },
    [`&:where(:has(~ :is(${AFTER})))`]: { paddingInlineEnd: 0 },
    '&:where([type=number])': { appearance: 'textfield' },
    '&::-webkit-inner-spin-button, &::-webkit-search-cancel-button': { appearance: 'none' },
  },
});
