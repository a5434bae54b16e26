import { createVar, keyframes, style } from '@vanilla-extract/css';
import { recipe } from '../../props/recipe.ts';
import { DIRECTION, FORCED_COLORS, forcedEdge, REDUCED_MOTION, ring, scaled } from '../../styles/mixins.ts';
import { darkPrintEdge, printShape } from '../../looks/print.ts';
import { indicatorOnTrack, pastel, strongVars } from '../../looks/strong.ts';
import { publicVar } from '../../styles/public-variables.ts';
import { vars } from '../../theme/tokens.ts';
import { pulse, spin } from '../../looks/spinner/spinner.css.ts';

const sizeThickness = createVar();
const thickness = publicVar('--dz-Progress-height', sizeThickness);
const fill = createVar();

const { accent, gray } = vars;

const travel = keyframes({ from: { marginInlineStart: '-40%' }, to: { marginInlineStart: '100%' } });
const grow = keyframes({ from: { width: 0 } });

const WAITING = '&:where([data-state=indeterminate])::before';
const TIMED = '&:where([data-timed])::before';
const breathing = `${pulse} 2s ease-in-out infinite`;

export const progress = recipe({
  base: {
    ...printShape,
    vars: { ...strongVars, [fill]: accent.solid },
    flexGrow: 1,
    height: thickness,
    overflow: 'hidden',
    borderRadius: `calc(${vars.radius.factor} * max(${thickness} / 3, ${vars.radius.thumb}))`,
    backgroundColor: gray.a3,
    '::before': {
      content: '""',
      display: 'block',
      width: 'var(--_progress)',
      height: '100%',
      backgroundColor: fill,
      // The end shows the value, so it has 3:1 even where the fill is as pale as yellow.
      boxShadow: `inset calc(-2px * ${DIRECTION}) 0 ${indicatorOnTrack}`,
      transition: `width ${vars.duration.slow} ${vars.easing.standard}`,
    },
    selectors: {
      [WAITING]: { width: '40%', animation: `${travel} 1.5s ${vars.easing.standard} infinite` },
      // It stops short of the end, because the work is not known to be done.
      [TIMED]: {
        width: '95%',
        animation: `${grow} var(--_duration) ease-out, ${pulse} 2s var(--_duration) ease-in-out infinite`,
      },
    },
    '@media': {
      print: darkPrintEdge,
      // In the middle, because a bar that starts at the edge reads as an amount done.
      [REDUCED_MOTION]: {
        selectors: { [WAITING]: { width: '40%', marginInline: 'auto', animation: breathing } },
      },
      [FORCED_COLORS]: { ...forcedEdge, '::before': { backgroundColor: 'Highlight' } },
    },
  },
  variants: {
    size: {
      1: { vars: { [sizeThickness]: vars.space[1] } },
      2: { vars: { [sizeThickness]: scaled(6) } },
      3: { vars: { [sizeThickness]: vars.space[2] } },
    },
    variant: {
      classic: { boxShadow: vars.shadow[1] },
      surface: { boxShadow: ring(gray.a3) },
      soft: { vars: { [fill]: pastel } },
    },
  },
  defaultVariants: { size: '2', variant: 'surface' },
  responsive: ['size'],
});

const DIAMETER = `calc(${thickness} * 8)`;

export const progressRing = style({
  vars: strongVars,
  position: 'relative',
  display: 'inline-grid',
  flex: 'none',
  placeItems: 'center',
  verticalAlign: 'middle',
  width: DIAMETER,
  height: DIAMETER,
  fontSize: `calc(${thickness} * 2)`,
});

export const drawing = style({
  position: 'absolute',
  width: '100%',
  color: indicatorOnTrack,
  scale: `${DIRECTION} 1`,
  '@media': { [FORCED_COLORS]: { color: 'Highlight' } },
});

export const arc = style({
  transformOrigin: 'center',
  transition: `stroke-dasharray ${vars.duration.slow} ${vars.easing.standard}`,
  selectors: {
    ':where([data-state=indeterminate] > *) > &': { animation: `${spin} 1s linear infinite` },
    ':where([data-timed] > *) > &': {
      animation: `${keyframes({ from: { strokeDasharray: '0 100' } })} var(--_duration) ease-out, ${pulse} 2s var(--_duration) ease-in-out infinite`,
    },
  },
  '@media': {
    [REDUCED_MOTION]: {
      selectors: { ':where([data-state=indeterminate] > *) > &': { animation: breathing } },
    },
  },
});
