import type { CSSProperties, StyleRule } from '@vanilla-extract/css';
import { vars } from '../theme/tokens.ts';

export { lightDark } from '../color/rules.ts';

export const CAN_HOVER = '(hover: hover)';
export const FORCED_COLORS = '(forced-colors: active)';
export const REDUCED_MOTION = '(prefers-reduced-motion: reduce)';

/** For use inside `:where()`, which keeps every rule at the specificity of one class. */
export const DISABLED = ':disabled,[aria-disabled=true]';

/** A length between the space steps, given in pixels at 100% scaling and a 16px font. */
export function scaled(pixels: number): string {
  return `calc(${pixels / 16}rem * ${vars.scaling})`;
}

/** A radius step that becomes a pill under `radius="full"`. */
export function pillRadius(step: 1 | 2 | 3 | 4 | 5 | 6): string {
  return `max(${vars.radius[step]}, ${vars.radius.full})`;
}

/** A one-pixel inner edge. Unlike a border it takes no room, so variants share one box. */
export function ring(color: string): string {
  return `inset 0 0 0 1px ${color}`;
}

/** A border or focus colour with enough of the text colour in it to keep 3:1 on a track or a tint. */
export function onTint(color: string): string {
  return `color-mix(in srgb, ${color} 80%, ${vars.gray[12]})`;
}

export function transition(...properties: string[]): string {
  return properties.map((property) => `${property} ${vars.duration.fast} ${vars.easing.standard}`).join(', ');
}

export const focusRing = {
  outline: `2px solid ${vars.focus.ring}`,
  outlineOffset: '2px',
} satisfies StyleRule;

/** Forced colours remove fills and shadows, so a shape made of them needs this edge there. */
export const forcedEdge = { outline: '1px solid', outlineOffset: '-1px' } satisfies StyleRule;

/** Clears what browsers give a button, a link or an input. */
export const controlReset = {
  appearance: 'none',
  boxSizing: 'border-box',
  margin: 0,
  padding: 0,
  border: 0,
  background: 'none',
  color: 'inherit',
  font: 'inherit',
  letterSpacing: 'inherit',
  textDecoration: 'none',
  WebkitTapHighlightColor: 'transparent',
} satisfies StyleRule;

/**
 * Selectors that clear the same from a part which is usually a plain element, only when it is one of
 * `tags`. Left alone otherwise, those properties stay open to an app's layered utility classes.
 */
export function resetAs(tags: string, more?: CSSProperties): StyleRule['selectors'] {
  // A part sets its own padding and typeface, which this later rule would undo.
  const { padding: _padding, font: _font, ...rest } = controlReset;
  const font = { fontSize: 'inherit', fontWeight: 'inherit', lineHeight: 'inherit' };
  return { [`&:where(${tags})`]: { ...rest, ...font, ...more } };
}

export const visuallyHidden = {
  position: 'absolute',
  width: 1,
  height: 1,
  margin: -1,
  padding: 0,
  border: 0,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
  whiteSpace: 'nowrap',
} satisfies StyleRule;

export function typeScale(step: 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9): StyleRule {
  return {
    fontSize: vars.fontSize[step],
    lineHeight: vars.lineHeight[step],
    letterSpacing: vars.letterSpacing[step],
  };
}

/**
 * Pulls an element outward by these lengths, usually its padding, so that its content lines up with
 * its neighbours. Give it `bleedingMarginRules`, which add margin props to this instead of replacing it.
 */
export function bleed(
  top: string,
  right: string = top,
  bottom: string = top,
  left: string = right,
): StyleRule {
  return {
    vars: { '--_bleed-t': top, '--_bleed-r': right, '--_bleed-b': bottom, '--_bleed-l': left },
    margin: ['t', 'r', 'b', 'l'].map((side) => `calc(-1 * var(--_bleed-${side}))`).join(' '),
  };
}

/** 1, or -1 right to left, for mirroring a transform. Vite's default build rewrites `:dir()` to `:lang()`. */
export const DIRECTION = 'var(--_direction, 1)';
