import { createVar, globalStyle, style, type StyleRule } from '@vanilla-extract/css';
import '../looks/panel/panel.css.ts';
import { recipe } from '../props/recipe.ts';
import { DIRECTION, FORCED_COLORS, forcedEdge, resetAs, scaled, typeScale } from '../styles/mixins.ts';
import { publicVar } from '../styles/public-variables.ts';
import { vars } from '../theme/tokens.ts';

const { accent, gray, space } = vars;

/** Set by each size, and read by the parts. */
export const menuVars = {
  padding: createVar(),
  rowHeight: createVar(),
  rowPadding: createVar(),
  rowRadius: createVar(),
  gutter: createVar(),
  mark: createVar(),
};

const rowStart = createVar();

/** 100% in a solid menu and 0% in a soft one. Each item mixes its own colours by it, so `color` works on an item. */
const solidity = createVar();

function size(step: 1 | 2, lengths: Record<keyof typeof menuVars, string>): StyleRule {
  return {
    ...typeScale(step),
    vars: Object.fromEntries(
      Object.entries(lengths).map(([name, value]) => [menuVars[name as keyof typeof menuVars], value]),
    ),
    borderRadius: vars.radius[step === 1 ? 3 : 4],
  };
}

/** The sizes and variants of a panel of rows. Its fill, shadow and motion come from the overlay layer. */
export const menu = recipe({
  base: {
    display: 'flex',
    flexDirection: 'column',
    boxSizing: 'border-box',
    // The panel takes focus while no row has it, and shows none. Forced colours then need another edge.
    outline: 0,
    WebkitTapHighlightColor: 'transparent',
    '@media': { [FORCED_COLORS]: { border: '1px solid' } },
  },
  variants: {
    size: {
      1: size(1, {
        padding: space[1],
        rowHeight: space[5],
        rowPadding: space[2],
        rowRadius: vars.radius[1],
        gutter: scaled(20),
        mark: scaled(8),
      }),
      2: size(2, {
        padding: space[2],
        rowHeight: space[6],
        rowPadding: space[3],
        rowRadius: vars.radius[2],
        gutter: space[5],
        mark: scaled(10),
      }),
    },
    variant: {
      solid: { vars: { [solidity]: '100%' } },
      soft: { vars: { [solidity]: '0%' } },
    },
  },
  defaultVariants: { size: '2', variant: 'solid' },
  responsive: ['size'],
});

/** The part that scrolls. It is inside the panel, so that an arrow is not clipped. */
export const menuList = style({
  vars: { [rowStart]: publicVar('--dz-Menu-item-padding-start', menuVars.rowPadding) },
  boxSizing: 'border-box',
  padding: publicVar('--dz-Menu-padding', menuVars.padding),
  scrollPadding: menuVars.padding,
  borderRadius: 'inherit',
  overflow: 'auto',
  overscrollBehavior: 'contain',
  scrollbarWidth: 'thin',
  scrollbarColor: `${gray.a8} transparent`,
  outline: 0,
  selectors: {
    '&:where(:has([role=menuitemcheckbox],[role=menuitemradio]))': { vars: { [rowStart]: menuVars.gutter } },
  },
});

/** Leaves room for an indicator, on one row or on a whole list. */
export const menuInset = style({ vars: { [rowStart]: menuVars.gutter } });

// A long label wraps, and the padding keeps a single line at the row's height.
const row = {
  display: 'flex',
  alignItems: 'center',
  gap: space[2],
  boxSizing: 'border-box',
  minHeight: publicVar('--dz-Menu-item-height', menuVars.rowHeight),
  paddingBlock: space[1],
  paddingInline: `${rowStart} ${publicVar('--dz-Menu-item-padding-end', menuVars.rowPadding)}`,
  overflowWrap: 'anywhere',
  userSelect: 'none',
} satisfies StyleRule;

const bySolidity = (solid: string, soft: string): string =>
  `color-mix(in srgb, ${solid} ${solidity}, ${soft})`;

const text = createVar();
const UNAVAILABLE = '[aria-disabled=true]';

export const menuItem = style({
  ...row,
  vars: { [text]: gray[12] },
  position: 'relative',
  borderRadius: menuVars.rowRadius,
  outline: 0,
  cursor: vars.cursor.menuItem,
  selectors: {
    ...resetAs('a,button', { width: '100%', fontFamily: 'inherit', textAlign: 'start' }),
    '&:where([data-accent-color])': { vars: { [text]: accent.text }, color: text },
    '&:where([aria-expanded=true])': { backgroundColor: bySolidity(gray.a3, accent.a3) },
    '&:where([data-highlighted])': {
      color: bySolidity(accent.onSolid, text),
      backgroundColor: bySolidity(accent.solid, accent.a4),
    },
    // A tint, or a yellow fill, is too faint to be the only sign of keyboard focus.
    '&:where(:focus-visible:not(:hover))': { boxShadow: `inset 0 0 0 1px ${accent.border}` },
    [`&:where(${UNAVAILABLE})`]: { color: gray.a8, cursor: 'default' },
  },
  '@media': {
    [FORCED_COLORS]: {
      selectors: {
        '&:where([aria-expanded=true])': forcedEdge,
        '&:where([data-highlighted])': {
          forcedColorAdjust: 'none',
          color: 'HighlightText',
          backgroundColor: 'Highlight',
          boxShadow: 'none',
        },
        [`&:where(${UNAVAILABLE})`]: { color: 'GrayText' },
      },
    },
  },
});

globalStyle(`:where(${menuItem}) > svg`, { flexShrink: 0 });

export const menuLabel = style({
  ...row,
  color: gray.text,
  cursor: 'default',
  selectors: { [`:where(${menuItem}) + &`]: { marginTop: space[2] } },
});

export const menuSeparator = style({
  marginBlock: space[2],
  marginInline: `${rowStart} ${menuVars.rowPadding}`,
  borderTop: `1px solid ${gray.a6}`,
});

/** Holds the tick, in the gutter that `menuInset` leaves. */
export const menuIndicator = style({
  position: 'absolute',
  insetInlineStart: 0,
  display: 'flex',
  justifyContent: 'center',
  width: menuVars.gutter,
});

/** Sizes a tick or a chevron. */
export const menuMark = style({ width: menuVars.mark, height: menuVars.mark });

// An item's own indicator comes first, and replaces the tick.
globalStyle(`:where(${menuIndicator}) ~ ${menuIndicator}`, { display: 'none' });

const ICON = `calc(${menuVars.mark} + ${scaled(6)})`;

export const menuIcon = style({ display: 'flex', flex: 'none', justifyContent: 'center', width: ICON });

globalStyle(`:where(${menuIcon}) > svg`, { maxWidth: '100%', maxHeight: ICON });

/** Lines a row's text up with that of rows with an icon or, in a list without icons, an indicator. */
export const menuAligned = style({
  paddingInlineStart: menuVars.gutter,
  selectors: {
    [`:where(${menuList}:has(${menuIcon})) &`]: {
      paddingInlineStart: `calc(${rowStart} + ${ICON} + ${space[2]})`,
    },
  },
});

export const menuChevron = style({ marginInlineEnd: scaled(-2), scale: `${DIRECTION} 1` });

export const menuShortcut = style({
  display: 'flex',
  alignItems: 'center',
  marginInlineStart: 'auto',
  paddingInlineStart: space[4],
  color: gray.text,
  whiteSpace: 'nowrap',
  selectors: { [`:where([data-highlighted],${UNAVAILABLE}) > &`]: { color: 'inherit' } },
});
