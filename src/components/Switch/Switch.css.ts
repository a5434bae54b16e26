import { createVar, type StyleRule } from '@vanilla-extract/css';
import { recipe } from '../../props/recipe.ts';
import { DIRECTION, FORCED_COLORS, lightDark, scaled } from '../../styles/mixins.ts';
import { indicator, pastel, strongVars } from '../../looks/strong.ts';
import { publicVar } from '../../styles/public-variables.ts';
import { darkPrintEdge } from '../../looks/print.ts';
import { vars } from '../../theme/tokens.ts';
import { choice, choiceCursor, choiceEdge, choiceFill, choiceSize } from '../../choice/choice.css.ts';
import { CHECKED, INVALID, READ_ONLY } from '../../choice/states.ts';

const corner = createVar();

const size = (height: string, radius: 1 | 2): StyleRule => ({
  vars: { [choiceSize]: publicVar('--dz-Switch-height', height), [corner]: vars.radius[radius] },
});

const { black, gray } = vars;

const thumbFill = createVar();
/** It sets the thumb off at 3:1, so the track can be as pale as it likes. */
const thumbEdge = createVar();

/** The lightest shade that has 3:1 with a white thumb, whatever it lies on. */
const SHADE = 'rgb(0 0 0 / 0.43)';

const WIDTH = publicVar('--dz-Switch-width', `calc(${choiceSize} * 1.75)`);
const slide = (sign: string): string => `calc((${WIDTH} - ${choiceSize}) / ${sign}2 * ${DIRECTION})`;
const ORDINARY = `:not(${READ_ONLY},${INVALID},:disabled)`;

export const switchControl = recipe({
  base: {
    vars: { [choiceCursor]: vars.cursor.switch, [thumbFill]: 'white', [thumbEdge]: SHADE },
    borderRadius: `max(${corner}, ${vars.radius.thumb})`,
    '::before': { width: WIDTH },
    '::after': {
      content: '""',
      position: 'absolute',
      width: `calc(${choiceSize} - 2px)`,
      height: `calc(${choiceSize} - 2px)`,
      borderRadius: `max(${corner} - 1px, ${vars.radius.thumb})`,
      background: thumbFill,
      boxShadow: `0 0 0 1px ${thumbEdge}, 0 1px 3px ${black.a2}`,
      translate: slide('-'),
      transition: `translate ${vars.duration.normal} ${vars.easing.standard}`,
    },
    selectors: {
      [`&:where(${CHECKED})::after`]: { translate: slide('') },
      '&:where(:disabled)': { vars: { [thumbFill]: gray[2], [thumbEdge]: gray.a2 } },
    },
    '@media': {
      print: { '::before': darkPrintEdge },
      // The colours of a checkbox suit forced colours. Otherwise the track has its own.
      '(forced-colors: none)': {
        selectors: {
          [`&:where(${ORDINARY}:not(${CHECKED}))`]: {
            vars: { [choiceFill]: gray.a4, [choiceEdge]: gray.a3 },
          },
          [`&:where(${ORDINARY}:not(${CHECKED}):hover)`]: { vars: { [choiceFill]: gray.a5 } },
          [`&:where(${ORDINARY}:is(${CHECKED}))`]: {
            vars: { ...strongVars, [thumbEdge]: lightDark(indicator, SHADE) },
          },
          [`&:where(${ORDINARY}:is(${CHECKED}).${choice.variants.variant.classes.soft})`]: {
            vars: { [choiceFill]: pastel },
          },
          [`&:where(${READ_ONLY}):where(:not(${INVALID}))`]: { vars: { [choiceEdge]: gray.a5 } },
          [`&:where(${READ_ONLY}):where(${CHECKED}):where(:not(${INVALID}))`]: {
            vars: { [choiceFill]: gray.a8 },
          },
        },
      },
      [FORCED_COLORS]: { '::after': { background: 'currentColor', boxShadow: 'none', scale: '0.75' } },
    },
  },
  variants: { size: { 1: size(vars.space[4], 1), 2: size(scaled(20), 2), 3: size(vars.space[5], 2) } },
  defaultVariants: { size: '2' },
  responsive: ['size'],
});
