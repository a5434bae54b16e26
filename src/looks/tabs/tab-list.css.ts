import { createVar, style, type StyleRule } from '@vanilla-extract/css';
import { recipe } from '../../props/recipe.ts';
import {
  CAN_HOVER,
  controlReset,
  DISABLED,
  focusRing,
  FORCED_COLORS,
  transition,
} from '../../styles/mixins.ts';
import { indicator, strongVars } from '../strong.ts';
import { publicVar } from '../../styles/public-variables.ts';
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

const OUTSIDE = publicVar('--dz-Tabs-padding-x', padding);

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
  height: publicVar('--dz-Tabs-height', height),
  paddingInline: `calc(${OUTSIDE} + ${publicVar('--dz-Tabs-inner-padding-x', padding)})`,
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
    inset: `calc(50% - 0.5lh - ${publicVar('--dz-Tabs-inner-padding-y', `${padding} / 2`)}) ${OUTSIDE}`,
    borderRadius: publicVar('--dz-Tabs-inner-radius', corner),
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
      vars: strongVars,
      border: `0 solid ${indicator}`,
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
