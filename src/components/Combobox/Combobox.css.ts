import { globalStyle, style } from '@vanilla-extract/css';
import { CAN_HOVER, FORCED_COLORS, ring, scaled } from '../../styles/mixins.ts';
import { ANCHOR_WIDTH } from '../../looks/panel/panel.css.ts';
import { vars } from '../../theme/tokens.ts';
import { fieldInput, fieldVars } from '../../field/frame.css.ts';
import { menuVars } from '../../menu/menu.css.ts';
import '../../picker/picker.css.ts';
import '../Tag/Tag.css.ts';

const { accent, gray, space } = vars;

/** The height inside the frame's edge. */
const LINE = `calc(${fieldVars.height} - 2 * ${fieldVars.edge})`;
/** From the outside of the frame to a chip, and between chips. */
const INSET = `max(${scaled(3)}, ${fieldVars.height} / 8)`;
const CHIP = `calc(${fieldVars.height} - 2 * ${INSET})`;
const INDENT = `calc(${fieldVars.padding} - ${INSET})`;

export const frame = style({
  position: 'relative',
  alignItems: 'start',
  height: 'auto',
  // A pill of one line, whose corners stay put as chips wrap.
  borderRadius: `max(${fieldVars.radius}, min(${vars.radius.full}, ${fieldVars.height} / 2))`,
});

export const entry = style({
  display: 'flex',
  flex: 1,
  flexWrap: 'wrap',
  gap: INSET,
  minWidth: 0,
  padding: `calc(${INSET} - ${fieldVars.edge})`,
  paddingInlineEnd: 0,
  borderRadius: 'inherit',
});

export const input = style([
  fieldInput,
  // Given a `height`, Chromium sets the text a pixel lower than a TextField's.
  { flex: '1 1 4ch', lineHeight: CHIP, paddingInlineStart: INDENT, textOverflow: 'ellipsis' },
]);

export const chip = style({
  height: CHIP,
  paddingInline: `calc(${INDENT} + ${scaled(3)})`,
  borderRadius: `max(${fieldVars.radius} * 0.75, ${vars.radius.full})`,
  font: 'inherit',
  cursor: 'default',
  selectors: {
    [`:where(${entry}:has(:disabled)) > &`]: { backgroundColor: gray.a3, color: 'inherit' },
  },
});

const BUTTON = `max(24px, ${CHIP})`;

export const chipRemove = style({
  width: BUTTON,
  height: '100%',
  margin: 0,
  marginInlineEnd: `calc(-1 * ${INDENT} - ${scaled(3)})`,
});

export const action = style({
  display: 'flex',
  flex: 'none',
  alignItems: 'center',
  justifyContent: 'center',
  width: BUTTON,
  borderRadius: 'inherit',
  height: LINE,
  color: fieldVars.muted,
  outline: 0,
  selectors: { '&:where(:not([aria-disabled=true]))': { cursor: vars.cursor.button } },
  '@media': {
    [CAN_HOVER]: { selectors: { '&:where(:hover:not([aria-disabled=true]))': { color: 'inherit' } } },
    [FORCED_COLORS]: { selectors: { [`:where(${frame}:has(input:disabled)) &`]: { color: 'GrayText' } } },
  },
});

export const toggle = style({ marginInlineEnd: `calc(${INSET} - ${fieldVars.edge})` });

// Rows wrap instead of widening the list, whose width then holds still as they scroll by.
export const popup = style({ width: `max(${ANCHOR_WIDTH}, ${scaled(180)})` });

export const list = style({
  maxHeight: `calc(${menuVars.rowHeight} * 9.5 + ${menuVars.padding})`,
  selectors: { '&:where(:not(:has([role=option])))': { padding: 0 } },
});

// Focus stays in the input, so the edge that a focused menu item has goes by the highlight.
globalStyle(`${list} :where([data-highlighted]:not(:hover))`, { boxShadow: ring(accent.border) });

export const laterHeading = style({ marginTop: space[2] });

export const notice = style({
  display: 'flex',
  alignItems: 'center',
  justifyContent: 'center',
  gap: space[2],
  padding: `${menuVars.rowPadding} ${menuVars.gutter}`,
  color: gray.text,
  selectors: { [`:where(${list}:has([role=option])) + &`]: { borderTop: `1px solid ${gray.a5}` } },
});
