import { createVar, style, type StyleRule } from '@vanilla-extract/css';
import { recipe } from '../../props/recipe.ts';
import { focusRing, FORCED_COLORS, onTint, ring, scaled } from '../../styles/mixins.ts';
import { printShape } from '../../looks/print.ts';
import { vars } from '../../theme/tokens.ts';

const { accent, gray } = vars;

const thickness = createVar();
const trackFill = createVar();
const trackShadow = createVar();
const rangeFill = createVar();
const rangeEdge = createVar();
const thumbFill = createVar();
const thumbEdge = createVar();
const cursor = createVar();

const DISABLED = '&:where([data-disabled],fieldset:disabled *)';
const VERTICAL = '[data-orientation=vertical]';

const variant = (track: string, shadow: string, range: string): StyleRule => ({
  selectors: {
    // No specificity, so that the states in the base rule win.
    ':where(&)': { vars: { [trackFill]: track, [trackShadow]: shadow, [rangeFill]: range } },
  },
});

export const slider = recipe({
  base: {
    ...printShape,
    vars: {
      [rangeEdge]: onTint(accent.border),
      [thumbFill]: 'white',
      [thumbEdge]: gray.border,
      [cursor]: vars.cursor.sliderThumb,
    },
    position: 'relative',
    display: 'flex',
    alignItems: 'center',
    flexGrow: 1,
    width: ['-webkit-fill-available', '-moz-available', 'stretch'],
    height: thickness,
    borderRadius: `calc(${vars.radius.factor} * max(${thickness} / 3, ${vars.radius.thumb}))`,
    outline: 0,
    userSelect: 'none',
    WebkitTapHighlightColor: 'transparent',
    // The track is too thin to be a pointer target.
    '::before': { content: '""', position: 'absolute', inset: `calc(${thickness} / 2 - 12px) 0` },
    selectors: {
      [`&:where(${VERTICAL})`]: {
        flexDirection: 'column',
        width: thickness,
        // Not `stretch`: its prefixed form, which minifiers add, is no height at all in Firefox.
        height: ['100%', '-webkit-fill-available'],
      },
      [`&:where(${VERTICAL})::before`]: { inset: `0 calc(${thickness} / 2 - 12px)` },
      '&:where(:active)': { vars: { [cursor]: vars.cursor.sliderThumbActive } },
      '&:where([data-readonly])': {
        vars: { [rangeFill]: gray.a8, [rangeEdge]: onTint(gray.border), [cursor]: 'default' },
      },
      '&:where(:has([aria-invalid=true]))': {
        vars: {
          [rangeFill]: vars.red.solid,
          [rangeEdge]: onTint(vars.red.border),
          [thumbEdge]: vars.red.border,
        },
      },
      [DISABLED]: {
        vars: {
          [trackShadow]: ring(gray.a4),
          [rangeFill]: gray.a5,
          [rangeEdge]: 'transparent',
          [thumbFill]: gray[2],
          [thumbEdge]: gray[7],
          [cursor]: vars.cursor.disabled,
        },
        cursor,
      },
    },
    '@media': {
      [FORCED_COLORS]: {
        forcedColorAdjust: 'none',
        vars: {
          [trackFill]: 'Canvas',
          [trackShadow]: ring(thumbEdge),
          [rangeFill]: 'Highlight',
          [rangeEdge]: rangeFill,
          [thumbFill]: 'Canvas',
          [thumbEdge]: 'ButtonText',
          [vars.focus.ring]: 'Highlight',
        },
        selectors: {
          '&:where([data-readonly])': { vars: { [rangeFill]: 'CanvasText' } },
          '&:where(:has([aria-invalid=true]))': { outline: '1px dashed CanvasText', outlineOffset: 2 },
          [DISABLED]: { vars: { [rangeFill]: 'GrayText', [thumbEdge]: 'GrayText' } },
        },
      },
    },
  },
  variants: {
    size: {
      1: { vars: { [thickness]: scaled(6) } },
      2: { vars: { [thickness]: vars.space[2] } },
      3: { vars: { [thickness]: scaled(10) } },
    },
    variant: {
      classic: variant(gray.a3, `${ring(gray.a6)}, inset 0 2px 2px ${vars.black.a3}`, accent.solid),
      surface: variant(gray.a3, ring(gray.a6), accent.solid),
      soft: variant(gray.a4, 'none', accent.a7),
    },
  },
  defaultVariants: { size: '2', variant: 'surface' },
  responsive: ['size'],
});

export const track = style({
  position: 'relative',
  flexGrow: 1,
  alignSelf: 'stretch',
  overflow: 'hidden',
  borderRadius: 'inherit',
  background: trackFill,
  boxShadow: trackShadow,
});

/** The primitive sets the two edges along the track. */
export const range = style({
  position: 'absolute',
  inset: 0,
  borderRadius: 'inherit',
  background: rangeFill,
  boxShadow: ring(rangeEdge),
});

const thumbSize = `calc(${thickness} + ${vars.space[1]})`;

export const thumb = style({
  display: 'block',
  width: thumbSize,
  height: thumbSize,
  outline: 0,
  cursor,
  '::before': { content: '""', position: 'absolute', inset: 'calc(50% - 12px)' },
  // Drawn larger than the box by which it is placed, so that it covers the track's ends.
  '::after': {
    content: '""',
    position: 'absolute',
    inset: `calc(${thickness} / -4)`,
    borderRadius: `max(${vars.radius[1]}, ${vars.radius.thumb})`,
    background: thumbFill,
    boxShadow: `0 0 0 1px ${thumbEdge}, 0 1px 3px ${vars.black.a4}`,
  },
  selectors: { '&:where(:focus-visible)::after': { ...focusRing, outlineOffset: 3 } },
});
