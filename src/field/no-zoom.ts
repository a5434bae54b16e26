import type { StyleRule } from '@vanilla-extract/css';

/**
 * iOS zooms the page in on a focused input whose text is under 16px. Only iOS knows the property that
 * is tested for here. Line heights are lengths, so no control grows.
 */
export function noZoom(fontSize = '1em'): StyleRule {
  return { '@supports': { '(-webkit-touch-callout: none)': { fontSize: `max(16px, ${fontSize})` } } };
}
