import type { Color } from 'culori/fn';
import { luminance, paint, ratio, readColor } from './math.ts';
import { HIGH_CONTRAST_MIX, type Scale, type Shades } from './palette.ts';

/** The bare backdrop, or one of the scale's translucent colours painted over it. */
export type Tint = 'page' | keyof Scale;
type Background = Tint | keyof Shades | `12-${keyof typeof HIGH_CONTRAST_MIX}`;

export interface ContrastPair {
  use: string;
  foreground: keyof Shades;
  backgrounds: readonly Background[];
  minimum: number;
}

export const TEXT_CONTRAST = 4.5;
export const SHAPE_CONTRAST = 3;

export const TEXT_TINTS: readonly Tint[] = ['page', 'surface', 'a2', 'a3', 'a4', 'a5'];
export const BORDER_TINTS: readonly Tint[] = ['page', 'surface'];
export const FOCUS_TINTS: readonly Tint[] = ['page', 'surface', 'a3'];

/** What WCAG 2.2 AA asks of every colour, on every backdrop, in both appearances. */
export const REQUIRED_PAIRS: readonly ContrastPair[] = [
  {
    use: 'Text on a solid fill',
    foreground: 'on-solid',
    backgrounds: ['solid', 'solid-hover', 'solid-active'],
    minimum: TEXT_CONTRAST,
  },
  { use: 'Text on step 9', foreground: 'contrast', backgrounds: ['9'], minimum: TEXT_CONTRAST },
  { use: 'Text on tints', foreground: 'text', backgrounds: TEXT_TINTS, minimum: TEXT_CONTRAST },
  { use: 'High-contrast text', foreground: '12', backgrounds: TEXT_TINTS, minimum: TEXT_CONTRAST },
  {
    use: 'Text on a high-contrast fill',
    foreground: '1',
    backgrounds: ['12', '12-hover', '12-active'],
    minimum: TEXT_CONTRAST,
  },
  { use: 'Control border', foreground: 'border', backgrounds: BORDER_TINTS, minimum: SHAPE_CONTRAST },
  { use: 'Focus ring', foreground: 'focus', backgrounds: FOCUS_TINTS, minimum: SHAPE_CONTRAST },
];

/** The luminance of a colour, or of nothing, over each backdrop. */
export function luminancesOver(color: Color | undefined, backdrops: readonly Color[]): number[] {
  return backdrops.map((backdrop) => luminance(color ? paint(color, backdrop) : backdrop));
}

function backgroundColor(shades: Shades, name: Background): Color | undefined {
  if (name === 'page') return undefined;
  if (name !== '12-hover' && name !== '12-active') return readColor(shades[name]);
  const share = HIGH_CONTRAST_MIX[name === '12-hover' ? 'hover' : 'active'];
  return paint(readColor(shades[12]), readColor(shades[1]), share);
}

export interface PairResult {
  pair: ContrastPair;
  background: Background;
  /** The lowest ratio over all the backdrops. */
  ratio: number;
  passes: boolean;
}

/** Measures every required pair of one colour in one appearance. */
export function measurePairs(shades: Shades, backdrops: readonly string[]): PairResult[] {
  const bottoms = backdrops.map(readColor);
  return REQUIRED_PAIRS.flatMap((pair) => {
    const foreground = luminance(readColor(shades[pair.foreground]));
    return pair.backgrounds.map((background) => {
      const behind = luminancesOver(backgroundColor(shades, background), bottoms);
      const lowest = Math.min(...behind.map((value) => ratio(foreground, value)));
      return { pair, background, ratio: lowest, passes: lowest >= pair.minimum };
    });
  });
}
