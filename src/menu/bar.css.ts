import { createVar, style, type StyleRule } from '@vanilla-extract/css';
import { recipe } from '../props/recipe.ts';
import { controlHeight } from '../styles/control.ts';
import {
  CAN_HOVER,
  controlReset,
  DISABLED,
  focusRing,
  FORCED_COLORS,
  forcedEdge,
  transition,
  typeScale,
} from '../styles/mixins.ts';
import { vars } from '../theme/tokens.ts';

const { accent, gray, space } = vars;

const height = createVar();
const padding = createVar();

const size = (step: 1 | 2): StyleRule => ({
  ...typeScale(step),
  vars: { [height]: controlHeight[step], [padding]: space[step === 1 ? 2 : 3] },
});

/** The sizes of Menubar and NavigationMenu. */
export const bar = recipe({
  variants: { size: { 1: size(1), 2: size(2) } },
  defaultVariants: { size: '2' },
  responsive: ['size'],
});

/** A row of triggers, which wraps where it does not fit. */
export const barRow = style({ display: 'flex', flexWrap: 'wrap', gap: space[1] });

const OPEN = '[aria-expanded=true]';
const CURRENT = '[aria-current]:not([aria-current=false])';

export const barItem = style({
  ...controlReset,
  display: 'flex',
  alignItems: 'center',
  gap: space[2],
  minHeight: height,
  padding: `${space[1]} ${padding}`,
  borderRadius: vars.radius[2],
  color: gray[12],
  fontWeight: vars.fontWeight.medium,
  textAlign: 'start',
  cursor: vars.cursor.button,
  transition: transition('background-color'),
  selectors: {
    '&:where(:any-link)': { cursor: vars.cursor.link },
    '&:where(button)': { userSelect: 'none' },
    [`&:where(${OPEN})`]: { backgroundColor: gray.a4 },
    [`&:where(${CURRENT})`]: { color: accent.text, backgroundColor: accent.a3 },
    '&:where(:focus-visible)': { ...focusRing, outlineOffset: -2 },
    [`&:where(${DISABLED})`]: { color: gray.a8, cursor: vars.cursor.disabled },
  },
  '@media': {
    [CAN_HOVER]: {
      selectors: { [`&:where(:hover:not(${OPEN},${CURRENT},${DISABLED}))`]: { backgroundColor: gray.a3 } },
    },
    [FORCED_COLORS]: { selectors: { [`&:where(:is(${OPEN},${CURRENT}):not(:focus-visible))`]: forcedEdge } },
  },
});
