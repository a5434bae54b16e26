import { createVar, style, type StyleRule } from '@vanilla-extract/css';
import { recipe } from '../props/recipe.ts';
import { insetVars } from '../styles/inset-vars.css.ts';
import { FORCED_COLORS, onTint, scaled } from '../styles/mixins.ts';
import { lineHeightVar } from '../styles/type-vars.css.ts';
import { printFill } from '../looks/print.ts';
import { indicatorOnTrack, strongVars } from '../looks/strong.ts';
import { vars } from '../theme/tokens.ts';
import { cardVars } from '../looks/card.css.ts';
import { choiceSize } from './choice.css.ts';

const { accent, gray, space } = vars;

export const narrowestCard = createVar();
const leastWidth = createVar();

const size = (x: string, y: number, box: number, text: 2 | 3): StyleRule => ({
  vars: {
    [insetVars.x]: x,
    [insetVars.y]: scaled(y),
    [insetVars.radius]: vars.radius[text === 2 ? 3 : 4],
    [choiceSize]: scaled(box),
    [lineHeightVar]: vars.lineHeight[text],
  },
  fontSize: vars.fontSize[text],
});

/** The root of CheckboxCards or RadioCards. */
export const cards = recipe({
  base: {
    vars: { [leastWidth]: narrowestCard },
    display: 'grid',
    gridTemplateColumns: `repeat(auto-fit, minmax(min(${narrowestCard}, 100%), 1fr))`,
    gap: space[4],
    lineHeight: lineHeightVar,
    outline: 0,
    selectors: { '&:where([data-orientation=vertical])': { vars: { [narrowestCard]: '100%' } } },
  },
  variants: {
    size: { 1: size(space[3], 10, 14, 2), 2: size(space[4], 14, 16, 2), 3: size(space[5], 20, 20, 3) },
  },
  defaultVariants: { size: '2' },
  responsive: ['size'],
});

/** On a root whose `columns` decide how wide the cards are. */
export const ownColumns = style({ vars: { [leastWidth]: '0px' } });

/** The card is the control, or holds it. */
const when = (state: string): string => `&:where(${state},:has(>[data-choice]${state}))`;
const edge = (color: string): Record<string, string> => ({
  [cardVars.edge]: color,
  [cardVars.hoverEdge]: color,
});
const CHOSEN = '[aria-checked=true]';

export const choiceCard = style({
  ...printFill,
  vars: strongVars,
  display: 'flex',
  alignItems: 'center',
  gap: space[2],
  // Where the cards decide the width, as in a Flex row, a percentage counts as zero and this is the
  // least width. Once a column has a width it is negative, so cards still fit a narrow container.
  minWidth: `calc(${leastWidth} - 1000%)`,
  // The card's own background shows hover and press.
  '::before': { content: '""', position: 'absolute', inset: 0, zIndex: -1 },
  selectors: {
    [when(CHOSEN)]: { vars: edge(indicatorOnTrack) },
    [`${when(CHOSEN)}::before`]: { background: accent.a2 },
    '&:where([data-readonly]>*,[data-readonly])': { cursor: 'default' },
    [when(`${CHOSEN}[data-readonly]`)]: { vars: edge(onTint(gray.border)) },
    '&:where([data-choices][aria-invalid=true] *)': { vars: edge(onTint(vars.red.border)) },
    [when(':disabled')]: {
      vars: edge(gray.a6),
      color: gray.a9,
      boxShadow: 'none',
      cursor: vars.cursor.disabled,
    },
    [`${when(':is(:disabled,[data-readonly])')}::before`]: { background: gray.a2 },
  },
  '@media': {
    [FORCED_COLORS]: {
      selectors: {
        '&:where([data-choices][aria-invalid=true] *)::after': { borderStyle: 'dashed' },
        [when(':disabled')]: { color: 'GrayText' },
      },
    },
  },
});
