import { createVar, fallbackVar, globalStyle, keyframes, style } from '@vanilla-extract/css';
import { REDUCED_MOTION } from '../../styles/mixins.ts';
import { vars } from '../../theme/tokens.ts';

/** The surface of everything that floats. Its user adds padding and a radius. */
export const panel = style({
  boxSizing: 'border-box',
  overflow: 'auto',
  overscrollBehavior: 'contain',
  backgroundColor: vars.color.panelSolid,
  boxShadow: vars.shadow[5],
  // Forced colours paint this edge, and remove the shadow.
  outline: '1px solid transparent',
});

/** The transform that an overlay enters from and leaves to. */
export const awayVar = createVar();

const away = { opacity: 0, transform: fallbackVar(awayVar, 'none') };
const enter = keyframes({ from: away });
const exit = keyframes({ to: away });

/** Enters on mounting, and leaves under `data-state="closed"`. */
export const motion = style({
  animation: `${enter} ${vars.duration.normal} ${vars.easing.enter}`,
  selectors: {
    '&:where([data-state=closed])': { animation: `${exit} ${vars.duration.fast} ${vars.easing.exit}` },
  },
  '@media': {
    // It vanishes at once but stays a moment, so that screen readers hear of the focus leaving before it goes.
    [REDUCED_MOTION]: {
      selectors: {
        '&:where([data-state=closed])': { animationDuration: '0.1s', animationTimingFunction: 'step-start' },
      },
    },
  },
});

/** The width of what a panel sits against, in the panel's own pixels if the page is zoomed. */
export const ANCHOR_WIDTH = 'calc(var(--radix-popper-anchor-width, 0px) / var(--_zoom, 1))';

const ROOM_X = 'var(--radix-popper-available-width, 100vw)';
const ROOM_Y = 'var(--radix-popper-available-height, 100dvh)';
// With less room than this, covering the trigger is better than a sliver of content.
const MAX_HEIGHT = `max(${ROOM_Y}, min(6rem, 50dvh))`;

const from = (offset: string): { vars: Record<string, string> } => ({
  vars: { [awayVar]: `translate(${offset}) scale(0.97)` },
});

/** For a primitive's positioned Content: it grows out of its trigger, and stays inside the viewport. */
export const popper = style({
  maxHeight: MAX_HEIGHT,
  transformOrigin: 'var(--radix-popper-transform-origin)',
  selectors: {
    // Lets it shrink to the window. A menu's rows wrap anywhere, so its least width is left to the app.
    '&:where(:not([role=menu]))': { minWidth: 0 },
    '&:where([data-side=top])': from('0, 4px'),
    '&:where([data-side=bottom])': from('0, -4px'),
    '&:where([data-side=left])': from('4px, 0'),
    '&:where([data-side=right])': from('-4px, 0'),
  },
});

// The limits are on the primitive's wrapper, so that they hold whatever size props the content has.
const wrapper = (state = ''): string =>
  `[data-radix-popper-content-wrapper]:where(:has(> ${popper}${state}))`;

globalStyle(wrapper(), {
  display: 'flex',
  width: 'max-content',
  minWidth: '0 !important',
  maxWidth: ROOM_X,
  maxHeight: MAX_HEIGHT,
});

// Content that fits on neither side of its trigger slides back over it by the missing length.
const SIDEWAYS = { maxWidth: 'calc(100vw - 20px)' };
globalStyle(wrapper('[data-side=left]'), { ...SIDEWAYS, translate: `max(0px, 100% - ${ROOM_X})` });
globalStyle(wrapper('[data-side=right]'), { ...SIDEWAYS, translate: `min(0px, ${ROOM_X} - 100%)` });
globalStyle(wrapper('[data-side=top]'), { translate: `0 max(0px, 100% - ${ROOM_Y})` });
globalStyle(wrapper('[data-side=bottom]'), { translate: `0 min(0px, ${ROOM_Y} - 100%)` });
