import { globalStyle, style } from '@vanilla-extract/css';
import '../../looks/list.css.ts';
import { barItem } from '../../menu/bar.css.ts';
import { DIRECTION, onTint } from '../../styles/mixins.ts';
import { publicVar } from '../../styles/public-variables.ts';
import { breakpoints } from '../../theme/generated/settings.ts';
import { vars } from '../../theme/tokens.ts';

const { gray, space } = vars;
const LINE = `1px solid ${gray.a5}`;
const HAS_CURRENT = ':has([aria-current=page])';

export const root = style({ display: 'flex' });

export const page = style({ flex: 1, minWidth: 0 });

/** The content of the panel and of the sheet. */
export const column = style({ display: 'flex', flexDirection: 'column', gap: space[4], minHeight: '100%' });

// CSS alone chooses between the panel and the sheet, so the server's HTML is right at every width.
export const panel = style({
  position: 'sticky',
  top: 0,
  flex: 'none',
  boxSizing: 'border-box',
  width: publicVar('--dz-Sidebar-width', `calc(${space[9]} * 3.75)`),
  height: '100dvh',
  minHeight: 0,
  maxHeight: '100%',
  padding: space[3],
  overflow: 'hidden auto',
  scrollbarWidth: 'thin',
  borderInlineEnd: LINE,
  backgroundColor: gray.a2,
  selectors: {
    '&:where([data-collapsed])': { width: `calc(${space[9]} + 1px)` },
    '&:where([data-side=end])': { borderInlineStart: LINE, borderInlineEnd: 0 },
  },
  '@media': { [`print, not all and (min-width: ${breakpoints.sm})`]: { display: 'none' } },
});

export const close = style({
  position: 'absolute',
  insetInlineEnd: space[5],
  top: `calc(${space[5]} - 4px)`,
});

// Without a Header beside it, the button would cover the first row.
globalStyle(`:where(${close}) + ${column}:where(:not(:has(> .dz-Sidebar-Header)))`, {
  boxSizing: 'border-box',
  paddingTop: space[7],
});

export const list = style({ flexDirection: 'column', gap: 2 });

export const row = style({
  width: '100%',
  // The ring of the current row lies on two tints: its own and the panel's.
  selectors: { '&:where(:focus-visible)': { outlineColor: onTint(vars.focus.ring) } },
});

export const icon = style({ display: 'grid', flex: 'none', placeContent: 'center', width: space[4] });

export const label = style({ flex: 1 });

export const chevron = style({
  flex: 'none',
  rotate: `calc(-90deg * ${DIRECTION})`,
  selectors: { ':where([aria-expanded=true]) > &': { rotate: 'none' } },
});

export const nested = style({
  marginBlockStart: 2,
  marginInlineStart: `calc(${space[5]} - ${space[1]})`,
  paddingInlineStart: space[1],
  borderInlineStart: LINE,
  selectors: { [`&:where([hidden],[data-auto]:not(${HAS_CURRENT}))`]: { display: 'none' } },
});

// An open section is no highlight, and a closed one stands in for the current page inside it.
globalStyle(`${barItem}:where([aria-expanded=true]:has(+ ${nested}):not(:hover))`, { background: 'none' });
globalStyle(`${barItem}:where(:has(+ ${nested}[hidden] [aria-current=page]))`, {
  color: vars.accent.text,
  backgroundColor: vars.accent.a3,
});
