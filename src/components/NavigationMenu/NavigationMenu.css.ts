import { globalStyle, keyframes, style } from '@vanilla-extract/css';
import { DIRECTION, FORCED_COLORS, scaled, transition } from '../../styles/mixins.ts';
import { indicator as indicatorColor, strongVars } from '../../looks/strong.ts';
import { vars } from '../../theme/tokens.ts';
import { barItem } from '../../menu/bar.css.ts';
import '../../looks/panel/panel.css.ts';

const { space } = vars;
const VERTICAL = '[data-orientation=vertical]';

/** Marks the elements in which a floating panel looks for its trigger. */
export const owner = style({ minWidth: 0 });

export const list = style({
  margin: 0,
  padding: 0,
  listStyle: 'none',
  selectors: { [`&:where(${VERTICAL})`]: { flexDirection: 'column' } },
});

globalStyle(`:where(${list}${VERTICAL} > *) > ${barItem}`, { width: '100%' });

export const chevron = style({
  flex: 'none',
  width: scaled(9),
  height: scaled(9),
  marginInlineStart: 'auto',
  transition: transition('rotate'),
  selectors: {
    ':where([aria-expanded=true]) > &': { rotate: '180deg' },
    [`:where(${list}${VERTICAL} > * > *) > &`]: { rotate: `calc(-90deg * ${DIRECTION})` },
  },
});

export const floating = style({
  // It is not in a portal, because its links follow the trigger in reading order.
  zIndex: 50,
  borderRadius: vars.radius[4],
  pointerEvents: 'auto',
  transition: transition('visibility'),
  selectors: { '&:where([data-state=closed])': { visibility: 'hidden' } },
});

// Under `forceMount`, the wrapper of a hidden panel would take clicks meant for the page.
globalStyle(`[data-radix-popper-content-wrapper]:where(:has(> ${floating}))`, { pointerEvents: 'none' });

const slideFrom = (side: 1 | -1): { animation: string } => ({
  animation: `${keyframes({ from: { opacity: 0, translate: `${side * 16}px` } })} ${vars.duration.normal} ${vars.easing.enter}`,
});

export const content = style({ boxSizing: 'border-box', maxWidth: '100%', padding: space[2] });

/** Content inside a Viewport or a Sub, where it is part of a larger panel. */
export const inline = style({
  selectors: {
    ':where(:not([data-state=closed])) > &:where([data-state=closed])': { display: 'none' },
    '&:where([data-motion=from-start])': slideFrom(-1),
    '&:where([data-motion=from-end])': slideFrom(1),
  },
});

export const viewport = style({ overflowX: 'hidden' });

export const sub = style({
  display: 'flex',
  flexDirection: 'column',
  gap: space[2],
  selectors: { [`&:where(${VERTICAL})`]: { flexFlow: 'row wrap' } },
});

globalStyle(`:where(${sub}) ${content}`, { padding: 0 });

/** In a panel a link can hold a title above a description. */
export const link = style({
  selectors: {
    [`:where(${content}) &`]: {
      flexDirection: 'column',
      alignItems: 'stretch',
      justifyContent: 'center',
      gap: 0,
      paddingBlock: scaled(6),
      fontWeight: vars.fontWeight.regular,
    },
  },
});

export const indicator = style({
  bottom: 0,
  height: 2,
  borderRadius: 1,
  vars: strongVars,
  backgroundColor: indicatorColor,
  pointerEvents: 'none',
  transition: transition('transform', 'width', 'height'),
  selectors: {
    [`&:where(${VERTICAL})`]: { insetInlineStart: 0, width: 2 },
    '&:where([data-state=hidden])': { opacity: 0 },
  },
  '@media': { [FORCED_COLORS]: { backgroundColor: 'Highlight' } },
});
