import { type Backdrops, grayBackdrops, stockBackdrops } from '../../color/backdrops.ts';
import { createGray, createPalette } from '../../color/generate.ts';
import type { Palette } from '../../color/palette.ts';
import { matchingGray } from '../../color/steps.ts';
import type { Brand } from '../customize/look-values.ts';
import type { Mapping } from './mapping.ts';

export interface Palettes {
  /** Each colour, then the user's own gray if there is one. */
  palettes: Map<string, Palette>;
  /** The name of each colour's gray. */
  grays: Map<string, string>;
  backdrops: Backdrops;
}

/** What the values of a config's variants can refer to. */
export function brandOf({ tokens, props }: Mapping, { palettes }: Palettes, defaultAccent: string): Brand {
  return { tokens, palettes, accent: props.accentColor ?? defaultAccent };
}

export function createPalettes({ colors, gray, fill }: Mapping): Palettes {
  const ownGray = typeof gray === 'object' ? createGray(gray) : undefined;
  // Without a gray of the user's, a colour gets exactly the palette that createAccent gives it.
  const backdrops = ownGray && grayBackdrops(ownGray);
  const palettes = new Map([...colors].map(([name, seeds]) => [name, createPalette(seeds, backdrops, fill)]));
  const sharedGray = typeof gray === 'object' ? `${[...colors.keys()][0]}-gray` : gray;
  const grays = new Map(
    [...palettes].map(([name, { light }]) => [name, sharedGray ?? matchingGray(light[9])]),
  );
  if (ownGray && sharedGray) palettes.set(sharedGray, ownGray);
  return {
    palettes,
    grays,
    backdrops: backdrops ?? { light: stockBackdrops('light'), dark: stockBackdrops('dark') },
  };
}
