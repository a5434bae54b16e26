import { createPalette } from './generate.ts';
import type { Palette } from './palette.ts';
import { toOpaqueHex } from './parse.ts';
import type { StockGray } from './references.ts';
import { accentRule, paletteRules, rulesToCss } from './rules.ts';
import { matchingGray } from './steps.ts';

/** A brand colour for `<Theme accentColor>`, with its `light` and `dark` shades. It is plain data. */
export interface Accent extends Palette {
  /** Its `data-accent-color`, and the prefix of its CSS variables. */
  name: string;
  /** The brand colour as `#rrggbb`, which is step 9. */
  color: string;
  /** The stock gray that suits it best. */
  gray: StockGray;
  /** The variables that Theme adds to the page. */
  css: string;
}

/**
 * Makes light and dark scales, with role colours that meet WCAG AA, from one CSS colour.
 * @throws If `color` is not a colour.
 */
export function createAccent(color: string): Accent {
  const hex = toOpaqueHex(color);
  const name = `custom-${hex.slice(1)}`;
  const palette = createPalette(hex);
  const css = rulesToCss([...paletteRules(name, palette), accentRule(name)]);
  return { name, color: hex, gray: matchingGray(hex), css, ...palette };
}
