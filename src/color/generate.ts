import { translucent } from './alpha.ts';
import { backdropsUnder, stockBackdrops, type Backdrops } from './backdrops.ts';
import { fromLch, toLch } from './math.ts';
import {
  STEPS,
  type Fill,
  type Palette,
  type ResolvedAppearance,
  type Scale,
  type Shades,
} from './palette.ts';
import { toOpaqueHex } from './parse.ts';
import { GRAY_REFERENCES } from './references.ts';
import { deriveRoles, visibleFill } from './roles.ts';
import { generateSteps, matchingGray } from './steps.ts';

/** One colour, or twelve steps that are kept as given. */
export type Seed = string | readonly string[];

/** Without a dark seed, the dark scale is generated from the light step 9. */
export interface Seeds {
  light: Seed;
  dark?: Seed;
}

const SURFACE_ALPHA = { light: 0.8, dark: 0.5 };

/** The lightness of a stock gray's step 9, and the most chroma that still reads as a gray there. */
const GRAY_LIGHTNESS = { light: 0.644, dark: 0.538 };
const GRAY_CHROMA = 0.03;

function readSeed(seed: Seed): Seed {
  if (!Array.isArray(seed)) return toOpaqueHex(seed);
  if (seed.length === STEPS.length) return seed.map(toOpaqueHex);
  throw new Error(`A scale has 12 steps, and this one has ${seed.length}. Give all 12, or one colour.`);
}

const solidOf = (seed: Seed): string => (typeof seed === 'string' ? seed : (seed[8] ?? ''));

function readSeeds(input: string | Seeds): Required<Seeds> {
  const seeds = typeof input === 'string' ? { light: input } : input;
  const light = readSeed(seeds.light);
  return { light, dark: seeds.dark === undefined ? solidOf(light) : readSeed(seeds.dark) };
}

/** Adds the alpha steps, the surface and the roles to twelve steps. */
function complete(
  steps: readonly string[],
  appearance: ResolvedAppearance,
  backdrops: readonly string[],
  fill?: Fill,
): Shades {
  const [page = '#ffffff'] = backdrops;
  const visible = visibleFill(solidOf(steps), appearance, backdrops);
  const scale = Object.fromEntries([
    ...steps.map((color, index) => [`${index + 1}`, color]),
    ...steps.map((color, index) => [`a${index + 1}`, translucent(color, page)]),
    ['surface', translucent(steps[1] ?? page, page, SURFACE_ALPHA[appearance])],
    ['indicator', visible],
    ['track', visible],
  ]) as Scale;
  return deriveRoles(scale, appearance, backdrops, fill);
}

/** A full palette whose step 9 is the given colour, with roles that pass on `backdrops`. */
export function createPalette(input: string | Seeds, backdrops?: Backdrops, fill?: Fill): Palette {
  const seeds = readSeeds(input);
  const gray = matchingGray(solidOf(seeds.light));
  const shadesOf = (appearance: ResolvedAppearance): Shades => {
    const seed = seeds[appearance];
    const steps = typeof seed === 'string' ? generateSteps(seed, appearance) : seed;
    return complete(steps, appearance, backdrops?.[appearance] ?? stockBackdrops(appearance, gray), fill);
  };
  return { light: shadesOf('light'), dark: shadesOf('dark') };
}

function tintedGray(tint: string, appearance: ResolvedAppearance): string[] {
  const { c, h } = toLch(tint);
  const solid = fromLch({ l: GRAY_LIGHTNESS[appearance], c: Math.min(c, GRAY_CHROMA), h });
  return generateSteps(solid, appearance, GRAY_REFERENCES);
}

/** A neutral palette. One colour gives only its hue and a little of its chroma; twelve steps are kept. */
export function createGray(input: string | Seeds): Palette {
  const seeds = readSeeds(input);
  const shadesOf = (appearance: ResolvedAppearance): Shades => {
    const seed = seeds[appearance];
    const steps = typeof seed === 'string' ? tintedGray(seed, appearance) : seed;
    return complete(steps, appearance, backdropsUnder(steps, appearance));
  };
  return { light: shadesOf('light'), dark: shadesOf('dark') };
}
