import type { CSSProperties, StyleRule } from '@vanilla-extract/css';
import { lightDark } from '../styles/mixins.ts';
import { vars } from '../theme/tokens.ts';

const adjust = (value: string): StyleRule =>
  ({ WebkitPrintColorAdjust: value, printColorAdjust: value }) as StyleRule;

/** Browsers leave backgrounds off paper. This keeps them, for a shape such as a tick box or a track. */
export const printShape: StyleRule = adjust('exact');

/**
 * The same for a fill with text on it. A dark theme's pale text would be lost on white paper, so there
 * the browser is left to drop the fill and darken the text.
 */
export const printFill: StyleRule = adjust(lightDark('exact', 'economy'));

/** For `@media print`. A dark theme draws tracks and edges in translucent white, which paper does not show. */
export const darkPrintEdge: CSSProperties = {
  outline: `1px solid ${lightDark('transparent', vars.gray.border)}`,
  outlineOffset: -1,
};
