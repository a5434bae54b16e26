import { keyframes, style } from '@vanilla-extract/css';
import { recipe } from '../../props/recipe.ts';
import { vars } from '../../theme/tokens.ts';
import '../../looks/panel/padded.css.ts';
import { awayVar } from '../../looks/panel/panel.css.ts';

// The colour fades and not the opacity, which would take the dialog inside with it.
const clear = { backgroundColor: 'transparent' };

/** Dims the page, and scrolls a dialog that is taller than it. */
export const backdrop = style({
  position: 'fixed',
  inset: 0,
  display: 'flex',
  overflow: 'auto',
  overscrollBehavior: 'contain',
  padding: `${vars.space[6]} ${vars.space[4]} max(${vars.space[6]}, 6vh)`,
  backgroundColor: vars.color.overlay,
  animation: `${keyframes({ from: clear })} ${vars.duration.normal}`,
  selectors: {
    '&:where([data-state=closed])': {
      animation: `${keyframes({ to: clear })} ${vars.duration.fast} forwards`,
    },
  },
});

export const dialog = recipe({
  base: {
    vars: { [awayVar]: 'translateY(6px) scale(0.97)' },
    width: '100%',
    maxWidth: 600,
    margin: 'auto',
    boxShadow: vars.shadow[6],
    // A wheel over the dialog has to reach the backdrop.
    overscrollBehavior: 'auto',
  },
  variants: { align: { start: { marginTop: 0 }, center: {} } },
  defaultVariants: { align: 'center' },
});
