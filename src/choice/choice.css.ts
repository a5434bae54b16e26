import { createVar, fallbackVar, globalStyle, type GlobalStyleRule } from '@vanilla-extract/css';
import { recipe } from '../props/recipe.ts';
import {
  CAN_HOVER,
  controlReset,
  focusRing,
  FORCED_COLORS,
  ring,
  scaled,
  transition,
} from '../styles/mixins.ts';
import { lineHeightVar } from '../styles/type-vars.css.ts';
import { printShape } from '../looks/print.ts';
import { publicVar } from '../styles/public-variables.ts';
import { vars } from '../theme/tokens.ts';
import { CHECKED, INVALID, READ_ONLY } from './states.ts';

const { accent, gray } = vars;

/** The height of the shape. */
export const choiceSize = createVar();
export const choiceCursor = createVar();
export const choiceEdge = createVar();
export const choiceFill = createVar();
const checkedFill = createVar();
const ink = createVar();
const depth = createVar();

const solid = { [choiceFill]: vars.color.surface, [choiceEdge]: gray.border, [checkedFill]: accent.solid };
const FLAT = '0 0 transparent';

/**
 * The look of a checkbox, radio or switch. The element is as tall as the line of text it is in,
 * `::before` is the shape, and `color` is that of the tick, dot or thumb.
 */
export const choice = recipe({
  base: {
    ...printShape,
    ...controlReset,
    position: 'relative',
    display: 'inline-flex',
    alignItems: 'center',
    justifyContent: 'center',
    flexShrink: 0,
    verticalAlign: 'top',
    // A grid or a column would otherwise stretch it, and leave the shape in the middle.
    width: 'fit-content',
    height: fallbackVar(lineHeightVar, choiceSize),
    outline: 0,
    color: ink,
    cursor: choiceCursor,
    '::before': {
      content: '""',
      boxSizing: 'border-box',
      width: choiceSize,
      height: choiceSize,
      borderRadius: 'inherit',
      backgroundColor: choiceFill,
      boxShadow: `${ring(choiceEdge)}, ${depth}`,
      transition: transition('background-color', 'box-shadow'),
    },
    selectors: { '&:where(:focus-visible)::before': focusRing },
  },
  variants: {
    variant: {
      classic: {
        vars: { ...solid, [ink]: accent.onSolid, [depth]: `inset 0 2px 2px ${vars.black.a2}` },
        selectors: {
          [`&:where(${CHECKED})`]: {
            vars: { [depth]: `inset 0 2px 2px ${vars.white.a5}, inset 0 -2px 2px ${vars.black.a4}` },
          },
        },
      },
      surface: { vars: { ...solid, [ink]: accent.onSolid, [depth]: FLAT } },
      soft: {
        vars: {
          [choiceFill]: accent.a3,
          [choiceEdge]: accent.border,
          [checkedFill]: accent.a5,
          [ink]: accent.text,
          [depth]: FLAT,
        },
      },
    },
  },
  defaultVariants: { variant: 'surface' },
});

// The states follow the variants, and each beats those above it.
function when(state: string, rule: GlobalStyleRule, pseudo = ''): void {
  globalStyle(`${choice.base}:where(${state})${pseudo}`, rule);
}

// The tick or the dot marks out a checked control, so its edge can be faint.
when(CHECKED, { vars: { [choiceFill]: checkedFill, [choiceEdge]: vars.black.a1 } });
when(READ_ONLY, {
  vars: { [choiceFill]: gray.a3, [choiceEdge]: gray.border, [ink]: gray.text, [depth]: FLAT },
  cursor: 'default',
});
when(INVALID, { vars: { [choiceEdge]: vars.red.solid, [depth]: `0 0 0 1px ${vars.red.border}` } });
when(`:is(${INVALID}):is(${CHECKED})`, { vars: { [choiceFill]: vars.red.solid, [ink]: vars.red.onSolid } });
when(':disabled', {
  vars: { [choiceFill]: gray.a3, [choiceEdge]: gray.a6, [ink]: gray.a8, [depth]: FLAT },
  cursor: vars.cursor.disabled,
});
when(`:hover:not(${CHECKED},${READ_ONLY},${INVALID},:disabled)`, {
  '@media': { [CAN_HOVER]: { vars: { [choiceEdge]: gray.text } } },
});

const forced = (rule: GlobalStyleRule): GlobalStyleRule => ({ '@media': { [FORCED_COLORS]: rule } });
const system = (fill: string, edge: string, mark: string): GlobalStyleRule['vars'] => ({
  [choiceFill]: fill,
  [choiceEdge]: edge,
  [ink]: mark,
  [depth]: FLAT,
});

globalStyle(
  choice.base,
  forced({
    forcedColorAdjust: 'none',
    vars: { ...system('Canvas', 'ButtonText', 'ButtonText'), [vars.focus.ring]: 'Highlight' },
  }),
);
when(CHECKED, forced({ vars: system('Highlight', 'Highlight', 'HighlightText') }));
when(READ_ONLY, forced({ vars: system('Canvas', 'CanvasText', 'CanvasText') }));
when(
  INVALID,
  forced({ outline: '1px dashed CanvasText', outlineOffset: 2 }),
  ':where(:not(:focus-visible))::before',
);
when(INVALID, forced({ outlineStyle: 'dashed' }), '::before');
when(':disabled', forced({ vars: system('Canvas', 'GrayText', 'GrayText') }));

/** The sizes of a checkbox or a radio. */
export const boxSize = recipe({
  variants: {
    size: {
      1: { vars: { [choiceSize]: publicVar('--dz-Checkbox-size', scaled(14)) } },
      2: { vars: { [choiceSize]: publicVar('--dz-Checkbox-size', vars.space[4]) } },
      3: { vars: { [choiceSize]: publicVar('--dz-Checkbox-size', scaled(20)) } },
    },
  },
  defaultVariants: { size: '2' },
  responsive: ['size'],
});
