import { createVar, globalStyle, style, type StyleRule } from '@vanilla-extract/css';
import { forEach, recipe } from '../props/recipe.ts';
import { controlHeight } from '../styles/control.ts';
import {
  controlReset,
  FORCED_COLORS,
  forcedEdge,
  lightDark,
  pillRadius,
  ring,
  scaled,
  typeScale,
} from '../styles/mixins.ts';
import { darkPrintEdge, printFill } from '../looks/print.ts';
import { noZoom } from './no-zoom.ts';
import { publicVar } from '../styles/public-variables.ts';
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
const flat = (color: string): string => `linear-gradient(${color}, ${color})`;
const shadow = createVar();
const tint = createVar();
/** The line along the bottom. It is what marks out an empty field at 3:1, so the other sides can be light. */
const baseline = createVar();

/** As faint as text can be on the frame's own fill, so that a placeholder does not pass for a value. */
const faint = (light: number): string =>
  `color-mix(in srgb, ${gray.text} ${lightDark(`${light}%`, '80%')}, transparent)`;

function look(fill: string, text: typeof gray, edge: string, boxShadow: string, strength = 89): StyleRule {
  // An edge lies over the line and adds to it.
  const line = edge === '0px' ? text.border : `color-mix(in srgb, ${text.border} 80%, transparent)`;
  return {
    backgroundColor: fill,
    color: text[12],
    vars: { [fieldVars.edge]: edge, [shadow]: boxShadow },
    // No specificity, so that the states in the base rule win.
    selectors: { ':where(&)': { vars: { [fieldVars.muted]: faint(strength), [baseline]: line } } },
  };
}

export const fieldFrame = recipe({
  base: {
    ...printFill,
    vars: { [tint]: 'transparent' },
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
    // A background stays straight at the corners, where a shadow or a border would curl up.
    background: `${flat(tint)}, ${flat(baseline)} bottom / 100% 1px no-repeat`,
    selectors: {
      [FOCUSED]: {
        outline: `2px solid ${publicVar('--dz-TextField-focus-color', vars.focus.ring)}`,
        outlineOffset: '-1px',
      },
      [when(':autofill')]: { vars: { [tint]: accent.a3 } },
      [when('[readonly],[aria-readonly=true]')]: { vars: { [tint]: gray.a3, [fieldVars.muted]: gray.text } },
      // A Select has its text and its arrow to mark it out, as a button does.
      '&:where(button)': {
        vars: { [baseline]: 'transparent' },
        height: publicVar('--dz-Select-height', fieldVars.height),
      },
      '&:where(button:hover,button[aria-expanded=true])': { vars: { [fieldVars.muted]: gray.text } },
      [when('[aria-invalid=true]')]: {
        vars: { [baseline]: 'transparent' },
        boxShadow: ring(red.border),
        outlineColor: red.border,
      },
    },
    '@media': {
      print: darkPrintEdge,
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
        [fieldVars.height]: publicVar('--dz-TextField-height', controlHeight[size]),
        [fieldVars.padding]: publicVar('--dz-TextField-padding-x', size === 1 ? scaled(6) : space[size]),
        [fieldVars.gap]: space[size],
        [fieldVars.radius]: vars.radius[size],
      },
      borderRadius: pillRadius(size),
    })),
    variant: {
      classic: look(vars.color.surface, gray, '1px', `${ring(gray.a6)}, inset 0 2px 3px ${vars.black.a2}`),
      surface: look(vars.color.surface, gray, '1px', ring(gray.a6)),
      soft: look(accent.a3, accent, '0px', 'none', 95),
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
  boxShadow: ring(gray.a5),
  cursor: vars.cursor.disabled,
});
