import { GRAY_REFERENCES, type StockGray } from './references.ts';
import type { Palette, ResolvedAppearance } from './palette.ts';

/** The opaque colours that content sits on, in each appearance. The first is the page. */
export type Backdrops = Record<ResolvedAppearance, readonly string[]>;

/** The backdrops under a gray: the page, then its steps 1 and 2, then those of the stock grays. */
export function backdropsUnder(steps: readonly string[], appearance: ResolvedAppearance): string[] {
  const scales = [steps, ...GRAY_REFERENCES.map((gray) => gray[appearance])];
  const panels = scales.flatMap((scale) => scale.slice(0, 2));
  return [...new Set(appearance === 'light' ? ['#ffffff', ...panels] : panels)];
}

/**
 * The opaque colours that content sits on in the stock themes: the page of `gray`, and steps 1 and 2
 * of every gray, which are the panels and subtle backgrounds.
 */
export function stockBackdrops(appearance: ResolvedAppearance, gray: StockGray = 'gray'): string[] {
  return backdropsUnder(GRAY_REFERENCES.find(({ name }) => name === gray)?.[appearance] ?? [], appearance);
}

/** The backdrops of a theme with its own gray. The stock ones stay, as `grayColor` can still pick them. */
export function grayBackdrops({ light, dark }: Palette): Backdrops {
  return {
    light: backdropsUnder([light[1], light[2]], 'light'),
    dark: backdropsUnder([dark[1], dark[2]], 'dark'),
  };
}
