import { globalStyle, style, type GlobalStyleRule } from '@vanilla-extract/css';
import {
  CAN_HOVER,
  focusRing,
  FORCED_COLORS,
  forcedEdge,
  lightDark,
  ring,
  transition,
  typeScale,
} from '../../styles/mixins.ts';
import { vars } from '../../theme/tokens.ts';
import '../Button/Button.css.ts';
import '../IconButton/IconButton.css.ts';
import '../../looks/button/button.css.ts';
import '../../field/frame.css.ts';
import '../../looks/panel/panel.css.ts';

const { accent, gray, space, radius } = vars;

// The margin shrinks on a phone. The side is physical, so that changing direction does not move the panel.
const MARGIN = `min(${space[4]}, 2.5vw)`;
const topRight = { position: 'fixed', top: MARGIN, right: MARGIN, zIndex: 9999 } as const;
const gutter = `min(${space[4]} + ${space[1]}, 4vw)`;
const slide = `${vars.duration.slow} ${vars.easing.enter}`;

export const frame = style({
  ...topRight,
  ...typeScale(1),
  display: 'flex',
  flexDirection: 'column',
  width: `min(22.5rem, 100vw - 2 * ${MARGIN})`,
  maxHeight: `calc(100dvh - 2 * ${MARGIN})`,
  borderRadius: radius[6],
  textAlign: 'start',
  transition: `translate ${slide}, opacity ${slide}`,
  selectors: {
    // Visibility changes at once on opening, or the panel could not take focus.
    '&:where([inert])': {
      visibility: 'hidden',
      opacity: 0,
      translate: space[9],
      transition: `translate ${slide}, opacity ${slide}, visibility ${slide}`,
    },
  },
});

export const launcher = style({
  ...topRight,
  boxShadow: vars.shadow[4],
  selectors: { '&:where([hidden])': { display: 'none' } },
});

export const header = style({
  display: 'flex',
  alignItems: 'center',
  gap: space[2],
  padding: `${space[4]} ${gutter} ${space[2]}`,
});

export const body = style({
  display: 'grid',
  gridTemplateColumns: 'minmax(0, 1fr)',
  gap: space[4],
  // Under this height, as at 400% zoom, the whole panel scrolls.
  minHeight: '8rem',
  padding: `${space[1]} ${gutter} ${space[4]}`,
  overflowY: 'auto',
  scrollbarWidth: 'thin',
  scrollbarColor: `${vars.gray.border} transparent`,
});

export const footer = style({
  display: 'flex',
  flexWrap: 'wrap',
  gap: space[2],
  padding: `${space[3]} ${gutter}`,
  borderTop: `1px solid ${gray.a4}`,
  backgroundColor: gray.a2,
});

/** A button whose two texts share one cell, so that confirming does not change its width. */
export const stack = style({
  display: 'grid',
  flexGrow: 1,
  paddingInline: space[2],
  // The three buttons stay on one line at 320px.
  fontSize: `clamp(${vars.fontSize[1]}, 3.75vw, ${vars.fontSize[2]})`,
  borderRadius: radius[3],
});
globalStyle(`${stack} > *`, { gridArea: '1 / 1' });
globalStyle(`${stack} > :where([aria-hidden=true])`, { visibility: 'hidden' });

export const byHand = style({
  boxSizing: 'border-box',
  display: 'block',
  width: '100%',
  marginTop: space[1],
  padding: space[2],
  border: `1px solid ${gray.border}`,
  borderRadius: radius[3],
  background: vars.color.surface,
  color: gray[12],
  font: `1em ${vars.code.fontFamily}`,
  resize: 'none',
  outlineColor: vars.focus.ring,
});

export const help = style({ ...typeScale(2), maxWidth: '17rem', padding: space[3], borderRadius: radius[4] });

export const group = style({
  display: 'flex',
  flexDirection: 'column',
  gap: space[2],
  selectors: {
    '&:where([data-row])': { flexFlow: 'row wrap', alignItems: 'center', justifyContent: 'space-between' },
  },
});

export const caption = style({
  display: 'flex',
  alignItems: 'center',
  gap: space[2],
  fontWeight: vars.fontWeight.medium,
});

export const choice = style({
  position: 'relative',
  display: 'grid',
  gap: space[1],
  color: gray.text,
  textAlign: 'center',
  userSelect: 'none',
});

export const radio = style({
  position: 'absolute',
  inset: 0,
  zIndex: 1,
  width: '100%',
  height: '100%',
  margin: 0,
  opacity: 0,
  cursor: vars.cursor.radio,
});

const CHOSEN = `${choice}:where(:has(:checked))`;
globalStyle(CHOSEN, { color: gray[12] });

/** The ring around a chosen preview. Previews opt out of forced colours, so it has to opt back in. */
const chosenRing = (edge: string, gap: string): GlobalStyleRule => ({
  boxShadow: `${edge} ${accent.text}, ${gap} ${vars.color.panelSolid}`,
  '@media': { [FORCED_COLORS]: { boxShadow: `${edge} Highlight, ${gap} Canvas` } },
});

/** The preview after a radio button in this state. */
const after = (state: string, preview: string): string => `:where(${radio}${state}) + ${preview}`;

export const swatches = style({
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fill, minmax(1.5rem, 1fr))',
  gridAutoRows: '1.625rem',
});

export const swatch = style({
  placeSelf: 'center',
  width: '1.25rem',
  height: '1.25rem',
  borderRadius: '50%',
  backgroundColor: accent[9],
  boxShadow: ring(vars.black.a1),
  transition: transition('scale'),
  forcedColorAdjust: 'none',
});
globalStyle(after(':hover:not(:checked)', swatch), { '@media': { [CAN_HOVER]: { scale: '1.15' } } });
globalStyle(after(':checked', swatch), chosenRing('0 0 0 2px', 'inset 0 0 0 2px'));

/** The accent's twelve steps. */
export const scale = style({
  display: 'grid',
  gridAutoFlow: 'column',
  height: space[2],
  overflow: 'hidden',
  borderRadius: radius[2],
  outline: `1px solid ${gray.a3}`,
  outlineOffset: '-1px',
  forcedColorAdjust: 'none',
});

export const field = style({ marginTop: space[1], paddingInlineEnd: space[2], borderRadius: radius[3] });

const WHEEL = [vars.red, vars.amber, vars.grass, vars.cyan, vars.indigo, vars.pink, vars.red].map(
  (color) => color[9],
);

export const well = style({
  position: 'relative',
  flex: 'none',
  alignSelf: 'center',
  width: space[4],
  height: space[4],
  marginInline: space[2],
  borderRadius: '50%',
  background: `conic-gradient(${WHEEL.join(', ')})`,
  boxShadow: ring(gray.a5),
  forcedColorAdjust: 'none',
  selectors: { '&:where(:has(:focus-visible))': focusRing },
});

export const picker = style({
  position: 'absolute',
  inset: '-25%',
  width: '150%',
  height: '150%',
  padding: 0,
  border: 0,
  opacity: 0,
});

export const tiles = style({
  display: 'grid',
  gridAutoFlow: 'column',
  gridAutoColumns: 'minmax(0, 1fr)',
  columnGap: 'min(0.5rem, 1.5vw)',
});

export const tile = style({
  position: 'relative',
  display: 'block',
  height: space[7],
  overflow: 'hidden',
  borderRadius: '0.375rem',
  forcedColorAdjust: 'none',
  '::after': {
    content: '""',
    position: 'absolute',
    inset: 0,
    borderRadius: 'inherit',
    boxShadow: ring(gray.a5),
  },
});
globalStyle(`${after(':hover:not(:checked)', tile)}::after`, {
  '@media': { [CAN_HOVER]: { boxShadow: ring(gray.a8) } },
});
globalStyle(`${after(':checked', tile)}::after`, chosenRing('inset 0 0 0 2px', 'inset 0 0 0 3px'));
globalStyle(`${after(':focus-visible', tile)}, ${after(':focus-visible', swatch)}`, focusRing);

/** Three steps of a gray, with its tint strengthened, as grays side by side are hard to tell apart. */
export const grays = style({
  height: space[5],
  '::before': {
    content: '""',
    position: 'absolute',
    inset: 0,
    background: `linear-gradient(90deg, ${gray[5]} 34%, ${gray[8]} 0 67%, ${gray[10]} 0)`,
    filter: 'saturate(2)',
  },
});

export const corner = style({
  backgroundColor: gray[2],
  '::before': {
    content: '""',
    position: 'absolute',
    inset: '28% -100% -100% 28%',
    border: `1.5px solid ${accent[8]}`,
    borderTopLeftRadius: `max(${radius[4]} * ${radius.factor} / 1.25, min(${radius.full}, 2rem))`,
    backgroundColor: accent[4],
  },
});

const bar = (color: string, place: string, size: string): string =>
  `linear-gradient(${color} 0 0) ${place} / ${size} no-repeat`;

/** Two lines of text and a button. A second page covers the end of the first. */
export const page = style({
  position: 'absolute',
  inset: 0,
  background: [
    bar(gray[12], '0.75rem 38%', '30% 3px'),
    bar(gray[8], '0.75rem 62%', '42% 3px'),
    lightDark(gray[1], gray[2]),
  ].join(', '),
  '::after': {
    content: '""',
    position: 'absolute',
    inset: '35% 0.75rem 35% 68%',
    borderRadius: radius[2],
    backgroundColor: accent[9],
  },
  selectors: { '&:where(:nth-child(2))': { clipPath: 'polygon(58% 0, 100% 0, 100% 100%, 42% 100%)' } },
});

export const segments = style({
  display: 'flex',
  minWidth: '9.75rem',
  borderRadius: radius[3],
  backgroundColor: gray.a3,
  '@media': { [FORCED_COLORS]: forcedEdge },
});
const inSegments = (selector: string): string => `:where(${segments}) > ${selector}`;
globalStyle(inSegments(choice), { flex: '1 1 0', padding: `0.3125rem ${space[2]}`, borderRadius: 'inherit' });
globalStyle(inSegments(CHOSEN), {
  backgroundColor: lightDark(vars.color.panelSolid, gray.a3),
  boxShadow: ring(gray.border),
  '@media': {
    [FORCED_COLORS]: { forcedColorAdjust: 'none', backgroundColor: 'Highlight', color: 'HighlightText' },
  },
});
globalStyle(inSegments(`${choice}:where(:has(:focus-visible))`), focusRing);

globalStyle('[data-dozen-still] *, [data-dozen-still] ::before, [data-dozen-still] ::after', {
  transition: 'none !important',
});
