import { globalStyle, style } from '@vanilla-extract/css';
import { bleed, CAN_HOVER, transition } from '../../styles/mixins.ts';
import { publicVar } from '../../styles/public-variables.ts';
import { vars } from '../../theme/tokens.ts';
import { fieldFrame, fieldVars } from '../../field/frame.css.ts';
import { ANCHOR_WIDTH } from '../../looks/panel/panel.css.ts';
import '../../picker/picker.css.ts';

const { accent, gray, space } = vars;

const PADDING = `calc(${fieldVars.gap} + ${space[1]})`;
const GHOST = `max(${fieldVars.gap}, ${space[2]})`;
const GHOST_X = publicVar('--dz-Select-ghost-padding-x', GHOST);
const GHOST_Y = publicVar('--dz-Select-ghost-padding-y', `calc(${GHOST} / 2)`);
const EDITABLE = ':enabled:not([aria-readonly=true])';

// Layered over the frame's own fill, so that one rule serves every variant.
const wash = (color: string): { backgroundImage: string } => ({
  backgroundImage: `linear-gradient(${color}, ${color})`,
});

const base = style({
  appearance: 'none',
  display: 'inline-flex',
  alignItems: 'center',
  justifyContent: 'space-between',
  flexShrink: 0,
  gap: `calc(${PADDING} / 2)`,
  maxWidth: '100%',
  margin: 0,
  paddingInline: PADDING,
  border: 0,
  verticalAlign: 'top',
  userSelect: 'none',
  WebkitTapHighlightColor: 'transparent',
  selectors: {
    '&:where(:enabled)': { cursor: vars.cursor.button },
    '&:where([data-placeholder]:enabled)': { color: fieldVars.muted },
    '&:where([aria-expanded=true])': wash(gray.a2),
  },
  '@media': { [CAN_HOVER]: { selectors: { [`&:where(${EDITABLE}:hover)`]: wash(gray.a2) } } },
});

const ghost = style({
  ...bleed(GHOST_Y, GHOST_X),
  boxSizing: 'content-box',
  height: 'fit-content',
  padding: `${GHOST_Y} ${GHOST_X}`,
  backgroundColor: 'transparent',
  transition: transition('background-color'),
  selectors: {
    '&:where(:not([aria-invalid=true]))': { boxShadow: 'none' },
    '&:where([aria-expanded=true])': { background: accent.a3 },
  },
  '@media': { [CAN_HOVER]: { selectors: { [`&:where(${EDITABLE}:hover)`]: { background: accent.a3 } } } },
});

const { size, variant } = fieldFrame.variants;

/** The field frame as a button, with one more variant. */
export const trigger = {
  base: `${fieldFrame.base} ${base}`,
  variants: {
    size,
    variant: { ...variant, classes: { ...variant.classes, ghost: `${variant.classes.soft} ${ghost}` } },
  },
};

/** The chosen item renders into this through a portal, and React would send its presses to the item's parents. */
export const valueSlot = style({ display: 'grid', whiteSpace: 'nowrap', pointerEvents: 'none' });

globalStyle(`${valueSlot} > *`, { overflow: 'hidden', textOverflow: 'ellipsis' });

export const content = style({
  maxWidth: 'calc(100vw - 20px)',
  selectors: {
    '&:where([data-side])': { minWidth: `min(${ANCHOR_WIDTH}, var(--radix-popper-available-width))` },
    '&:where(:not([data-side]))': { maxHeight: 'calc((100dvh - 20px) / var(--_zoom, 1))' },
  },
});
