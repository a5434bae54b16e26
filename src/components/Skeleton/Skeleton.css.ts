import { globalStyle, keyframes, style, type StyleRule } from '@vanilla-extract/css';
import { FORCED_COLORS, REDUCED_MOTION } from '../../styles/mixins.ts';
import { vars } from '../../theme/tokens.ts';

// The fill is not part of it, so a skeleton still shows where a screenshot tool has stopped animations.
const breathe = keyframes({ to: { opacity: 0.55 } });

/** A skeleton covers any component, whatever the order of the stylesheet and even over inline styles. */
const important = (rule: Record<string, string>): StyleRule =>
  Object.fromEntries(Object.entries(rule).map(([property, value]) => [property, `${value} !important`]));

export const skeleton = style({
  ...important({
    animation: `${breathe} 1s ease-in-out infinite alternate`,
    backgroundColor: vars.gray.a4,
    backgroundImage: 'none',
    backgroundClip: 'border-box',
    borderColor: 'transparent',
    boxShadow: 'none',
    color: 'transparent',
    outline: 'none',
  }),
  boxDecorationBreak: 'clone',
  // Moves the picture of an image or a video out of its box.
  objectPosition: '-100vmax',
  pointerEvents: 'none',
  userSelect: 'none',
  selectors: {
    ':where(&)': { borderRadius: vars.radius[1] },
    ':where(&:empty)': { display: 'block', height: vars.space[3] },
  },
  '@media': {
    [REDUCED_MOTION]: important({ animationPlayState: 'paused' }),
    [FORCED_COLORS]: {
      ...important({ outline: '1px dashed GrayText' }),
      outlineOffset: -1,
      forcedColorAdjust: 'none',
    },
  },
});

globalStyle(`${skeleton} > *, ${skeleton}::before, ${skeleton}::after`, important({ visibility: 'hidden' }));
