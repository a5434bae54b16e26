import { createVar, globalStyle, style } from '@vanilla-extract/css';
import { forEach, recipe } from '../props/recipe.ts';
import { FORCED_COLORS } from '../styles/mixins.ts';
import { lineHeightVar } from '../styles/type-vars.css.ts';
import { vars } from '../theme/tokens.ts';

const rowHeight = createVar();
const rowText = createVar();

/** The root of a CheckboxGroup or a RadioGroup. */
export const list = recipe({
  base: {
    display: 'flex',
    flexDirection: 'column',
    // WCAG 2.5.8 asks for 24px from one target to the next.
    gap: `max(${vars.space[1]}, 24px - ${rowHeight})`,
    outline: 0,
    selectors: {
      '&:where([data-orientation=horizontal])': { flexFlow: 'row wrap', columnGap: vars.space[4] },
    },
  },
  variants: {
    size: forEach([1, 2, 3], (step) => ({
      vars: { [rowHeight]: vars.lineHeight[step], [rowText]: vars.fontSize[step] },
    })),
  },
  defaultVariants: { size: '2' },
  responsive: ['size'],
});

/** The label around an item. It ends with its text, so that a click beside it does nothing. */
export const row = style({
  vars: { [lineHeightVar]: rowHeight },
  display: 'flex',
  gap: '0.5em',
  width: 'fit-content',
  fontSize: rowText,
  lineHeight: rowHeight,
  selectors: { '&:where(:has(>:disabled))': { color: vars.gray.text, cursor: vars.cursor.disabled } },
  '@media': { [FORCED_COLORS]: { selectors: { '&:where(:has(>:disabled))': { color: 'GrayText' } } } },
});

// Lets the text truncate.
globalStyle(`${row} > :where(span)`, { minWidth: 0 });
