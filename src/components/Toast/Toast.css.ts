import { createVar, keyframes, style, styleVariants, type StyleRule } from '@vanilla-extract/css';
import { recipe } from '../../props/recipe.ts';
import { focusRing, scaled, typeScale } from '../../styles/mixins.ts';
import { vars } from '../../theme/tokens.ts';
import '../../looks/panel/panel.css.ts';
import '../Button/Button.css.ts';

const { space } = vars;
const across = createVar();
const flow = createVar();

const at = (edge: 'top' | 'bottom', align: string): StyleRule => ({
  // The newest toast is nearest the edge.
  vars: { [across]: align, [flow]: edge === 'top' ? 'column-reverse' : 'column' },
  [edge]: `env(safe-area-inset-${edge}, 0px)`,
  // The far side leaves room for the shadow, which scrolling would clip.
  paddingBlock: edge === 'top' ? `${space[3]} ${space[8]}` : `${space[8]} ${space[3]}`,
});

export const toaster = recipe({
  base: {
    position: 'fixed',
    insetInline: 0,
    // Dialogs have none, and one that opens later must not cover the toasts.
    zIndex: 1000,
    display: 'flex',
    flexDirection: flow as 'column',
    alignItems: across,
    boxSizing: 'border-box',
    maxHeight: '100dvh',
    paddingInline: space[4],
    overflow: 'hidden auto',
    scrollbarWidth: 'none',
    pointerEvents: 'none',
  },
  variants: {
    position: {
      'top-start': at('top', 'start'),
      'top-center': at('top', 'center'),
      'top-end': at('top', 'end'),
      'bottom-start': at('bottom', 'start'),
      'bottom-center': at('bottom', 'center'),
      'bottom-end': at('bottom', 'end'),
    },
  },
  defaultVariants: { position: 'bottom-end' },
});

const away = { gridTemplateRows: '0fr', paddingBlock: 0, opacity: 0, scale: '0.95' };

/** Grows and shrinks, so that its neighbours slide. The gap is padding, so that hover holds between toasts. */
export const slot = style({
  display: 'grid',
  grid: '1fr / 100%',
  flexShrink: 0,
  width: scaled(360),
  maxWidth: '100%',
  paddingBlock: space[1],
  pointerEvents: 'auto',
  animation: `${keyframes({ from: away })} ${vars.duration.slow} ${vars.easing.enter}`,
  selectors: {
    '&:where([data-state=closed])': {
      animation: `${keyframes({ to: away })} ${vars.duration.normal} ${vars.easing.standard} forwards`,
    },
  },
});

export const shrinkable = style({ minHeight: 0 });

export const card = style({
  ...typeScale(2),
  display: 'flex',
  alignItems: 'start',
  gap: space[3],
  padding: `${space[3]} ${space[4]}`,
  overflow: 'visible',
  // Sideways, a finger swipes it away.
  touchAction: 'pan-y pinch-zoom',
  borderRadius: vars.radius[4],
  // A panel's own shadow would soil the toast above.
  boxShadow: vars.shadow[4],
  selectors: { '&:where(:focus-visible)': focusRing },
});

/** As tall as the first line, so that what it holds is centred on that line. */
export const beside = style({ display: 'flex', alignItems: 'center', gap: space[3], height: '1lh' });

/** The action goes below the message when the two do not fit side by side. */
export const body = style({
  flex: 1,
  minWidth: 0,
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'start',
  gap: space[3],
});

/** Centred on the first line while it is beside it. A long label wraps. */
export const actionButton = style({
  flexShrink: 1,
  height: 'auto',
  minHeight: space[5],
  marginBlock: `calc((${vars.lineHeight[2]} - ${space[5]}) / 2)`,
  whiteSpace: 'normal',
});

export const message = style({ flex: `1 ${scaled(130)}`, minWidth: 0, fontWeight: vars.fontWeight.medium });

export const detail = style({ color: vars.gray.text, fontWeight: vars.fontWeight.regular });

export const tone = styleVariants(
  { success: vars.green, error: vars.red, warning: vars.amber, info: vars.accent, loading: vars.gray },
  ({ text }) => ({ color: text }),
);
