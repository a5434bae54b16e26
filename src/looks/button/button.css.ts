import { createVar, globalStyle, type StyleRule } from '@vanilla-extract/css';
import { recipe } from '../../props/recipe.ts';
import {
  bleed,
  CAN_HOVER,
  controlReset,
  DISABLED,
  focusRing,
  FORCED_COLORS,
  forcedEdge,
  ring,
  transition,
} from '../../styles/mixins.ts';
import { printFill } from '../print.ts';
import { orStrong, strongVars } from '../strong.ts';
import { vars } from '../../theme/tokens.ts';
import { spinnerRing } from '../spinner/ring.ts';

/** Set by each size of Button and IconButton, and read by the variants. */
export const buttonVars = {
  height: createVar(),
  padding: createVar(),
  gap: createVar(),
  ghostX: createVar(),
  ghostY: createVar(),
  ghostGap: createVar(),
  spinner: createVar(),
};

const hoverFill = createVar();
const activeFill = createVar();

const { accent, gray } = vars;

/** A loading button is disabled too, but keeps its colours: it is working, not unavailable. */
const UNAVAILABLE = `:is(${DISABLED}):not([aria-busy=true])`;

function look(
  color: string,
  [rest, hover, active]: [string, string, string],
  disabled: StyleRule,
  more?: StyleRule,
): StyleRule {
  return {
    ...more,
    vars: { ...more?.vars, [hoverFill]: hover, [activeFill]: active },
    color,
    backgroundColor: rest,
    selectors: { [`&:where(${UNAVAILABLE})`]: { color: gray.a8, ...disabled } },
  };
}

const solidFills: [string, string, string] = [accent.solid, accent.solidHover, accent.solidActive];
const flat = { backgroundColor: gray.a3, boxShadow: 'none' };
// The label marks a button out, so its edge can be light.
const edged = (color: string): StyleRule => ({ vars: strongVars, boxShadow: ring(orStrong(color)) });

export const buttonBase = recipe({
  base: {
    ...printFill,
    ...controlReset,
    display: 'inline-flex',
    alignItems: 'center',
    justifyContent: 'center',
    flexShrink: 0,
    verticalAlign: 'top',
    height: buttonVars.height,
    paddingInline: buttonVars.padding,
    gap: buttonVars.gap,
    fontFamily: vars.default.fontFamily,
    fontStyle: 'normal',
    fontWeight: vars.fontWeight.medium,
    textAlign: 'center',
    userSelect: 'none',
    cursor: vars.cursor.button,
    selectors: {
      '&:where(:any-link)': { cursor: vars.cursor.link },
      '&:where(:focus-visible)': focusRing,
      [`&:where(${DISABLED})`]: { cursor: vars.cursor.disabled },
      '&:where([aria-busy=true])': {
        position: 'relative',
        cursor: 'progress',
        WebkitTextFillColor: 'transparent',
      },
      '&:where([aria-busy=true])::after': spinnerRing(buttonVars.spinner),
    },
    '@media': {
      [FORCED_COLORS]: {
        selectors: {
          '&:where(:not(:focus-visible))': forcedEdge,
          [`&:where(${DISABLED})`]: { color: 'GrayText' },
          // Otherwise the label is painted again under the spinner.
          '&:where([aria-busy=true])': {
            forcedColorAdjust: 'none',
            background: 'ButtonFace',
            boxShadow: 'none',
          },
        },
      },
    },
  },
  variants: {
    variant: {
      classic: look(accent.onSolid, solidFills, flat, {
        boxShadow: `${ring(vars.black.a3)}, inset 0 2px 1px ${vars.white.a4}, inset 0 -2px 2px ${vars.black.a3}, 0 1px 2px ${vars.black.a3}`,
      }),
      solid: look(accent.onSolid, solidFills, flat),
      soft: look(accent.text, [accent.a3, accent.a4, accent.a5], flat),
      surface: look(
        accent.text,
        [accent.surface, accent.a3, accent.a4],
        { backgroundColor: gray.a2, boxShadow: ring(gray.a6) },
        edged(accent.a7),
      ),
      outline: look(
        accent.text,
        ['transparent', accent.a2, accent.a3],
        { boxShadow: ring(gray.a7) },
        edged(accent.a8),
      ),
      ghost: look(
        accent.text,
        ['transparent', accent.a3, accent.a4],
        {},
        {
          ...bleed(buttonVars.ghostY, buttonVars.ghostX),
          boxSizing: 'content-box',
          height: 'fit-content',
          padding: `${buttonVars.ghostY} ${buttonVars.ghostX}`,
          gap: buttonVars.ghostGap,
          fontWeight: vars.fontWeight.regular,
        },
      ),
    },
  },
  defaultVariants: { variant: 'solid' },
});

// These follow the variants, whose fill they replace.
const when = (state: string): string => `${buttonBase.base}:where(${state}):where(:not(${DISABLED}))`;
globalStyle(when('[aria-haspopup][aria-expanded=true]'), { backgroundColor: hoverFill });
globalStyle(when(':hover:not(:active)'), {
  // Only here, because a transition at rest would start on every button when the theme changes.
  '@media': { [CAN_HOVER]: { backgroundColor: hoverFill, transition: transition('background-color') } },
});
globalStyle(when(':active'), { backgroundColor: activeFill });

// Opacity, unlike visibility, leaves the content in the accessible name.
globalStyle(`${buttonBase.base}:where([aria-busy=true]) > *`, { opacity: 0 });
