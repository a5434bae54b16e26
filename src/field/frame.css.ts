import { createVar, globalStyle, style, type StyleRule } from '@vanilla-extract/css';
import { forEach, recipe } from '../props/recipe.ts';
import { controlHeight } from '../styles/control.ts';
import {
  controlReset,
  focusRing,
  FORCED_COLORS,
  forcedEdge,
  pillRadius,
  ring,
  scaled,
  typeScale,
} from '../styles/mixins.ts';
import { printFill } from '../looks/print.ts';
import { noZoom } from './no-zoom.ts';
import { vars } from '../theme/tokens.ts';

const { accent, gray, red, space } = vars;

/** Set by the frame's size and variant, for the frame and what it holds. */
export const fieldVars = {
  height: createVar(),
  /** From the outside of the frame to the text. */
  padding: createVar(),
  /** Around and between icons. */
  gap: createVar(),
  /** The radius without the pill of `radius="full"`, for a frame of several lines. */
  radius: createVar(),
  /** The size of the text. */
  fontSize: createVar(),
  /** The room that the edge takes. */
  edge: createVar(),
  /** The colour of placeholders and icons. */
  muted: createVar(),
};

/** The native input or textarea inside a frame, from which the frame takes its state. */
export const fieldInput = style({
  ...controlReset,
  ...noZoom(),
  width: '100%',
  minWidth: 0,
  outline: 0,
  textAlign: 'inherit',
  cursor: 'inherit',
  selectors: {
    // A Combobox's line sets its height, and Chromium lets text that is large for the line stretch it.
    '&:where([role=combobox])': { maxHeight: '1lh', alignSelf: 'center' },
    '&::placeholder': { color: fieldVars.muted, opacity: 1 },
    // The browser's fill cannot be overridden, only clipped away. The frame shows a tint instead.
    '&:where(:autofill)': { backgroundClip: 'text', WebkitTextFillColor: gray[12] },
  },
});

/** The frame is the control itself, or holds it. */
const when = (state: string): string => `&:where(${state},:has(.${fieldInput}:is(${state})))`;

const FOCUSED = `&:where(:focus-visible,:has(.${fieldInput}:focus))`;
const tint = (color: string): string => `linear-gradient(${color}, ${color})`;
const shadow = createVar();

function look(fill: string, text: typeof gray, edge: string, boxShadow: string): StyleRule {
  return {
    vars: { [fieldVars.edge]: edge, [fieldVars.muted]: text.text, [shadow]: boxShadow },
    backgroundColor: fill,
    color: text[12],
  };
}

export const fieldFrame = recipe({
  base: {
    ...printFill,
    boxSizing: 'border-box',
    display: 'flex',
    height: fieldVars.height,
    padding: fieldVars.edge,
    fontFamily: vars.default.fontFamily,
    fontStyle: 'normal',
    fontWeight: vars.fontWeight.regular,
    textAlign: 'start',
    cursor: 'text',
    boxShadow: shadow,
    selectors: {
      [FOCUSED]: { ...focusRing, outlineOffset: '-1px' },
      [when(':autofill')]: { backgroundImage: tint(accent.a3) },
      [when('[readonly],[aria-readonly=true]')]: { backgroundImage: tint(gray.a3) },
      [when('[aria-invalid=true]')]: { boxShadow: ring(red.border), outlineColor: red.border },
    },
    '@media': {
      [FORCED_COLORS]: {
        selectors: {
          [`&:where(:not(:focus-visible,:has(.${fieldInput}:focus)))`]: forcedEdge,
          [when('[aria-invalid=true]')]: { outlineStyle: 'dashed' },
          [when(':disabled')]: { color: 'GrayText', outlineColor: 'GrayText' },
        },
      },
    },
  },
  variants: {
    size: forEach([1, 2, 3], (size) => ({
      ...typeScale(size),
      vars: {
        [fieldVars.fontSize]: vars.fontSize[size],
        [fieldVars.height]: controlHeight[size],
        [fieldVars.padding]: size === 1 ? scaled(6) : space[size],
        [fieldVars.gap]: space[size],
        [fieldVars.radius]: vars.radius[size],
      },
      borderRadius: pillRadius(size),
    })),
    variant: {
      classic: look(
        vars.color.surface,
        gray,
        '1px',
        `${ring(gray.border)}, inset 0 2px 3px ${vars.black.a2}`,
      ),
      surface: look(vars.color.surface, gray, '1px', ring(gray.border)),
      // The tint alone is too faint to mark out a control, so a line runs under it.
      soft: look(accent.a3, accent, '0px', `inset 0 -1px ${accent.border}`),
    },
  },
  defaultVariants: { size: '2', variant: 'surface' },
  responsive: ['size'],
});

// It follows the variants, whose colours it replaces.
globalStyle(when(':disabled').replace('&', fieldFrame.base), {
  vars: { [fieldVars.muted]: gray.a8 },
  color: gray.a9,
  background: gray.a2,
  boxShadow: ring(gray.a6),
  cursor: vars.cursor.disabled,
});
