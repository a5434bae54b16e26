import { createVar, style, type StyleRule } from '@vanilla-extract/css';
import { recipe } from '../../props/recipe.ts';
import {
  CAN_HOVER,
  controlReset,
  DISABLED,
  focusRing,
  FORCED_COLORS,
  scaled,
  transition,
} from '../../styles/mixins.ts';
import { vars } from '../../theme/tokens.ts';

const height = createVar();
/** The space outside the hover shape, and again inside it. */
const padding = createVar();
const corner = createVar();

const { gray } = vars;

const size = (step: 1 | 2, length: string): StyleRule => ({
  vars: { [height]: length, [padding]: vars.space[step], [corner]: vars.radius[step] },
  fontSize: vars.fontSize[step],
  lineHeight: vars.lineHeight[step],
});

/** The row of Tabs and of TabNav. */
export const tabList = recipe({
  base: {
    display: 'flex',
    overflowX: 'auto',
    scrollbarWidth: 'none',
    boxShadow: `inset 0 -1px ${gray.a5}`,
    fontFamily: vars.default.fontFamily,
    fontStyle: 'normal',
    whiteSpace: 'nowrap',
    '@media': { [FORCED_COLORS]: { borderBottom: '1px solid' } },
  },
  variants: {
    size: { 1: size(1, vars.space[6]), 2: size(2, vars.space[7]) },
    // Without `safe`, tabs that do not fit also overflow at the start, where no scrolling reaches them.
    justify: {
      start: { justifyContent: 'start' },
      center: { justifyContent: 'safe center' },
      end: { justifyContent: 'safe end' },
    },
  },
  defaultVariants: { size: '2' },
  responsive: ['size', 'justify'],
});

const CURRENT = '[aria-selected=true], [aria-current]:not([aria-current=false])';

// Every tab has the weight of the current one, so that none changes width when it is chosen.
export const tab = style({
  ...controlReset,
  position: 'relative',
  isolation: 'isolate',
  display: 'flex',
  alignItems: 'center',
  justifyContent: 'center',
  flexShrink: 0,
  height,
  paddingInline: `calc(2 * ${padding})`,
  outline: 0,
  color: gray.text,
  fontWeight: vars.fontWeight.medium,
  letterSpacing: vars.tab.activeLetterSpacing,
  wordSpacing: vars.tab.activeWordSpacing,
  userSelect: 'none',
  transition: transition('color'),
  '::before': {
    content: '""',
    position: 'absolute',
    zIndex: -1,
    inset: `${scaled(6)} ${padding}`,
    borderRadius: corner,
    transition: transition('background-color'),
  },
  selectors: {
    '&:where(button)': { cursor: vars.cursor.button },
    '&:where(:focus-visible)::before': { ...focusRing, outlineOffset: 0 },
    [`&:where(${CURRENT})`]: { color: gray[12] },
    // A border, which forced colours keep.
    [`&:where(${CURRENT})::after`]: {
      content: '""',
      position: 'absolute',
      inset: 0,
      border: `0 solid ${vars.accent.border}`,
      borderBottomWidth: 2,
      pointerEvents: 'none',
    },
    [`&:where(${DISABLED})`]: { color: gray.a8, cursor: vars.cursor.disabled },
  },
  '@media': {
    [CAN_HOVER]: {
      selectors: {
        [`&:where(:hover:not(${DISABLED}))`]: { color: gray[12] },
        [`&:where(:hover:not(${DISABLED}))::before`]: { backgroundColor: gray.a3 },
      },
    },
    [FORCED_COLORS]: { selectors: { [`&:where(${DISABLED})`]: { color: 'GrayText' } } },
  },
});
