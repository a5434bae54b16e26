import { createVar, style, type StyleRule } from '@vanilla-extract/css';
import { recipe } from '../../props/recipe.ts';
import { focusRing, FORCED_COLORS, ring, scaled } from '../../styles/mixins.ts';
import { darkPrintEdge, printShape } from '../../looks/print.ts';
import { pastel } from '../../looks/strong.ts';
import { publicVar } from '../../styles/public-variables.ts';
import { vars } from '../../theme/tokens.ts';

const { accent, gray } = vars;

const sizeThickness = createVar();
const thickness = publicVar('--dz-Slider-track-size', sizeThickness);
const trackFill = createVar();
const trackShadow = createVar();
const rangeFill = createVar();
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
        vars: { [rangeFill]: gray.a8, [cursor]: 'default' },
      },
      '&:where(:has([aria-invalid=true]))': {
        vars: {
          [rangeFill]: vars.red.solid,
          [thumbEdge]: vars.red.border,
        },
      },
      [DISABLED]: {
        vars: {
          [trackShadow]: ring(gray.a3),
          [rangeFill]: gray.a5,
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
      1: { vars: { [sizeThickness]: scaled(6) } },
      2: { vars: { [sizeThickness]: vars.space[2] } },
      3: { vars: { [sizeThickness]: scaled(10) } },
    },
    variant: {
      classic: variant(gray.a3, `${ring(gray.a4)}, inset 0 1px 2px ${vars.black.a2}`, accent.solid),
      surface: variant(gray.a3, ring(gray.a3), accent.solid),
      soft: variant(gray.a4, 'none', pastel),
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
  '@media': { print: darkPrintEdge },
});

/** The primitive sets its two ends. The thumb shows the value at 3:1, so this can be pale. */
export const range = style({
  position: 'absolute',
  inset: 0,
  borderRadius: 'inherit',
  background: rangeFill,
  boxShadow: trackShadow,
});

const thumbSize = publicVar('--dz-Slider-thumb-size', `calc(${thickness} + ${vars.space[1]})`);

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
    background: publicVar('--dz-Slider-thumb-color', thumbFill),
    boxShadow: publicVar('--dz-Slider-thumb-shadow', `0 0 0 1px ${thumbEdge}, 0 1px 3px ${vars.black.a2}`),
  },
  selectors: { '&:where(:focus-visible)::after': { ...focusRing, outlineOffset: 3 } },
});
