import { createVar, type StyleRule } from '@vanilla-extract/css';
import { recipe } from '../../props/recipe.ts';
import { CAN_HOVER, DISABLED, FORCED_COLORS, ring, transition } from '../../styles/mixins.ts';
import { indicator, strongVars } from '../../looks/strong.ts';
import { vars } from '../../theme/tokens.ts';
import '../Button/Button.css.ts';
import { buttonVars } from '../../looks/button/button.css.ts';

const { accent, gray } = vars;

const fill = createVar();
const hoverFill = createVar();

/** An item of a single-choice group is a radio, and has no `aria-pressed`. */
const PRESSED = '[aria-pressed=true],[aria-checked=true]';

function paint(rest: string, hover: string, color: string, boxShadow = 'none'): StyleRule {
  return { vars: { [fill]: rest, [hoverFill]: hover }, color, boxShadow };
}

function look(released: StyleRule, pressed: StyleRule): StyleRule {
  return {
    selectors: {
      [`&:where(:not(${DISABLED}))`]: released,
      [`&:where(${PRESSED}):where(:not(${DISABLED}))`]: pressed,
    },
  };
}

const tinted = paint(gray.a3, gray.a4, gray[12]);
const clear = (shadow?: string): StyleRule => paint('transparent', gray.a3, gray[12], shadow);
const raised = (shadow: string): StyleRule => paint(vars.color.surface, gray.a3, gray[12], shadow);

// Every pressed look gains a fill or an edge at 3:1, so that it never rests on a tint or a hue alone.
const filled = (shadow: string): StyleRule => paint(accent.solid, accent.solidHover, accent.onSolid, shadow);
const edged = (shadow: string): StyleRule => paint(accent.a4, accent.a5, accent.text, shadow);
const edge = ring(indicator);

/** Adds to Button's base class and sizes. */
export const toggle = recipe({
  base: {
    vars: { ...strongVars, [fill]: gray.a2, [hoverFill]: fill },
    minWidth: buttonVars.height,
    backgroundColor: fill,
    transition: transition('background-color', 'box-shadow', 'color'),
    selectors: {
      '&:where([aria-label]:has(>svg:only-child))': { paddingInline: `calc(${buttonVars.height} / 6)` },
      '&:where(:active,[aria-expanded=true])': { backgroundColor: hoverFill },
      [`&:where(${DISABLED})`]: { color: gray.a8 },
      [`&:where(${DISABLED}):where(${PRESSED})`]: { backgroundColor: gray.a4, boxShadow: ring(gray.a7) },
    },
    '@media': {
      [CAN_HOVER]: { selectors: { [`&:where(:hover:not(${DISABLED}))`]: { backgroundColor: hoverFill } } },
      [FORCED_COLORS]: {
        selectors: {
          [`&:where(${PRESSED})`]: {
            forcedColorAdjust: 'none',
            background: 'Highlight',
            color: 'HighlightText',
            boxShadow: 'none',
            outlineColor: 'Highlight',
          },
          [`&:where(${DISABLED}):where(${PRESSED})`]: { background: 'GrayText', color: 'Canvas' },
        },
      },
    },
  },
  variants: {
    variant: {
      classic: look(
        raised(`${ring(gray.a7)}, inset 0 -2px 1px ${gray.a4}`),
        filled(`${edge}, inset 0 2px 3px ${vars.black.a5}`),
      ),
      solid: look(tinted, filled(edge)),
      soft: look(tinted, edged(edge)),
      surface: look(raised(ring(gray.a7)), filled(edge)),
      outline: look(clear(ring(gray.a8)), edged(edge)),
      ghost: { vars: { [fill]: 'transparent' }, ...look(clear(), edged(edge)) },
    },
  },
  defaultVariants: { variant: 'soft' },
});
