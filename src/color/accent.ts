import { createPalette } from './generate.ts';
import { FILLS, type Fill, type Palette } from './palette.ts';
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
  /** Set when the solid fill is the brand colour itself. */
  fill?: 'exact';
  /** The stock gray that suits it best. */
  gray: StockGray;
  /** The variables that Theme adds to the page. */
  css: string;
}

export interface AccentOptions {
  /**
   * `exact` keeps the colour itself as the solid fill, under white or dark text. `adjusted` darkens the
   * fill until white text is readable on it.
   * @default 'adjusted'
   */
  fill?: Fill;
}

/**
 * Makes light and dark scales, with role colours that meet WCAG AA, from one CSS colour.
 * @throws If `color` is not a colour, or `fill` is unknown.
 */
export function createAccent(color: string, options: AccentOptions | undefined): Accent;
// This form comes last so that `colors.map(createAccent)` compiles.
export function createAccent(color: string): Accent;
export function createAccent(color: string, { fill = 'adjusted' }: AccentOptions = {}): Accent {
  if (!FILLS.includes(fill)) throw new Error(`"${fill}" is not a fill. Use one of: ${FILLS.join(', ')}.`);
  const hex = toOpaqueHex(color);
  const name = `custom-${hex.slice(1)}${fill === 'exact' ? '-exact' : ''}`;
  const palette = createPalette(hex, undefined, fill);
  const css = rulesToCss([...paletteRules(name, palette), accentRule(name)]);
  return { name, color: hex, ...(fill === 'exact' && { fill }), gray: matchingGray(hex), css, ...palette };
}
