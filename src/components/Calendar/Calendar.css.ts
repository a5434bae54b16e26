import { globalStyle, style } from '@vanilla-extract/css';
import { forEach, recipe } from '../../props/recipe.ts';
import {
  CAN_HOVER,
  controlReset,
  DIRECTION,
  DISABLED,
  focusRing,
  FORCED_COLORS,
  onTint,
  pillRadius,
  ring,
} from '../../styles/mixins.ts';
import { vars } from '../../theme/tokens.ts';

const { accent, gray, space } = vars;

// Every length follows the text, so that a size is one declaration.
const CELL = 2.5;

export const calendar = recipe({
  base: { display: 'inline-flex', flexWrap: 'wrap', gap: space[5], maxWidth: '100%' },
  variants: { size: forEach([1, 2, 3], (size) => ({ fontSize: vars.fontSize[size] })) },
  defaultVariants: { size: '2' },
  responsive: ['size'],
});

export const month = style({ width: `${CELL * 7}em`, maxWidth: '100%' });

export const header = style({ display: 'flex', alignItems: 'center', fontWeight: vars.fontWeight.medium });

/** A day, an arrow or a select. */
export const control = style({
  ...controlReset,
  position: 'relative',
  width: '100%',
  height: `${CELL}em`,
  borderRadius: pillRadius(2),
  cursor: vars.cursor.button,
  selectors: {
    '&:where(:focus-visible)': { ...focusRing, outlineOffset: 1, zIndex: 1 },
    '&:where([aria-current])': {
      fontWeight: vars.fontWeight.bold,
      textDecoration: 'underline 2px',
      textUnderlineOffset: '0.3em',
    },
    '&:where([data-selected])': {
      color: accent.onSolid,
      backgroundColor: accent.solid,
      boxShadow: ring(onTint(accent.border)),
    },
    [`&:where(${DISABLED}):where(:not([data-selected]))`]: { color: gray.a8, cursor: vars.cursor.disabled },
    '&:where([data-unavailable])': { textDecoration: 'line-through' },
  },
  '@media': {
    [CAN_HOVER]: {
      selectors: { [`&:where(:hover:not(${DISABLED},[data-selected]))`]: { backgroundColor: gray.a3 } },
    },
    [FORCED_COLORS]: {
      selectors: {
        [`&:where(${DISABLED})`]: { color: 'GrayText' },
        ':where([aria-selected=true]) > &': {
          forcedColorAdjust: 'none',
          color: 'HighlightText',
          background: 'Highlight',
        },
      },
    },
  },
});

export const arrow = style({ flex: 'none', width: `${CELL * 0.8}em`, scale: `${DIRECTION} 1` });

export const select = style({
  width: 'auto',
  minWidth: 0,
  fieldSizing: 'content',
  paddingInline: '0.4em 1.3em',
});

// The list of a select that has no fill would be white in the dark too.
globalStyle(`${select} > *`, { background: vars.color.panelSolid });

export const chevron = style({ flex: 'none', marginInline: 'calc(-0.4em - 9px) 0.4em', color: gray.text });

export const grid = style({
  width: '100%',
  tableLayout: 'fixed',
  borderSpacing: '0 2px',
  borderCollapse: 'separate',
  font: 'inherit',
});

export const cell = style({
  height: `${CELL}em`,
  padding: 0,
  fontWeight: 'inherit',
  textAlign: 'center',
  selectors: {
    '&:where(th)': { color: gray.text, fontSize: '0.85em' },
    '&:where([data-in-range])': { backgroundColor: accent.a3 },
    '&:where([data-start],:first-child)': {
      borderStartStartRadius: pillRadius(2),
      borderEndStartRadius: pillRadius(2),
    },
    '&:where([data-end],:last-child)': {
      borderStartEndRadius: pillRadius(2),
      borderEndEndRadius: pillRadius(2),
    },
  },
});
