import { createVar, type StyleRule } from '@vanilla-extract/css';
import { recipe } from '../../props/recipe.ts';
import { DIRECTION, FORCED_COLORS, onTint, scaled } from '../../styles/mixins.ts';
import { vars } from '../../theme/tokens.ts';
import { choiceCursor, choiceSize } from '../../choice/choice.css.ts';
import { CHECKED } from '../../choice/states.ts';

const corner = createVar();

const size = (height: string, radius: 1 | 2): StyleRule => ({
  vars: { [choiceSize]: height, [corner]: vars.radius[radius] },
});

/** The gap around the thumb. It is wider while the switch is off, so the thumb grows as it turns on. */
const inset = createVar();
const thumbSize = `calc(${choiceSize} - 2 * ${inset})`;

export const switchControl = recipe({
  base: {
    vars: { [choiceCursor]: vars.cursor.switch, [inset]: `calc(${choiceSize} / 5)` },
    borderRadius: `max(${corner}, ${vars.radius.thumb})`,
    '::before': { width: `calc(${choiceSize} * 1.75)` },
    '::after': {
      content: '""',
      position: 'absolute',
      width: thumbSize,
      height: thumbSize,
      borderRadius: `max(${corner} - 2px, ${vars.radius.thumb})`,
      background: 'currentColor',
      translate: `calc(${choiceSize} * -0.375 * ${DIRECTION})`,
      transition: `all ${vars.duration.normal} ${vars.easing.standard}`,
    },
    selectors: {
      [`&:where(:not(${CHECKED},:disabled))`]: { color: onTint(vars.gray.border) },
      [`&:where(${CHECKED})`]: { vars: { [inset]: '2px' } },
      [`&:where(${CHECKED})::after`]: { translate: `calc(${choiceSize} * 0.375 * ${DIRECTION})` },
    },
    '@media': {
      [FORCED_COLORS]: { selectors: { [`&:where(:not(${CHECKED},:disabled))`]: { color: 'ButtonText' } } },
    },
  },
  variants: { size: { 1: size(vars.space[4], 1), 2: size(scaled(20), 2), 3: size(vars.space[5], 2) } },
  defaultVariants: { size: '2' },
  responsive: ['size'],
});
