import { formatHex } from 'culori';
import { paint, readColor } from '../../color/math.ts';
import { measurePairs } from '../../color/pairs.ts';
import type { Palette, ResolvedAppearance, Scale, Shades } from '../../color/palette.ts';
import { deriveRoles } from '../../color/roles.ts';
import type { Dictionary } from './dictionary.ts';
import { radixSteps, type Gamut } from './radix-scales.ts';

function valuesUnder({ tokens }: Dictionary, ...prefix: string[]): Record<string, string> {
  const inside = tokens.filter(({ path }) => prefix.every((name, index) => path[index] === name));
  return Object.fromEntries(inside.map(({ path, css }) => [path.slice(prefix.length).join('-'), css]));
}

function scaleOf(dictionary: Dictionary, name: string, appearance: ResolvedAppearance, gamut: Gamut): Scale {
  const own = valuesUnder(dictionary, 'palette', name, appearance);
  const stock = radixSteps(name, appearance, 'srgb');
  const wide = radixSteps(name, appearance, gamut);
  // A step that a token file replaces has no Display-P3 twin, and stays as given.
  for (const step of Object.keys(stock) as (keyof typeof stock)[]) {
    if (own[step] === stock[step]) own[step] = wide[step];
  }
  return { surface: own.a2, indicator: own[9], track: own[9], ...own } as Scale;
}

export function grayNames({ colors }: Dictionary): string[] {
  const paired = new Set(colors.values());
  return [...colors.keys()].filter((name) => paired.has(name));
}

/** Every opaque colour that content can sit on: the page, panels and subtle steps of each gray. */
function backdropsOf(dictionary: Dictionary, appearance: ResolvedAppearance, gamut: Gamut): string[] {
  const semantic = valuesUnder(dictionary, appearance, 'color');
  const all = grayNames(dictionary).flatMap((name) => {
    const gray = scaleOf(dictionary, name, appearance, gamut);
    const resolve = (key: string): string =>
      (semantic[key] ?? '').replace(/^var\(--gray-(\w+)\)$/, (_, step: keyof Scale) => gray[step]);
    const page = readColor(resolve('background'));
    const panels = ['panel-solid', 'panel-translucent'].map((key) =>
      formatHex(paint(readColor(resolve(key)), page)),
    );
    return [resolve('background'), gray[1], gray[2], ...panels];
  });
  return [...new Set(all)];
}

/** Derives the roles of every colour, and throws if any required contrast pair still fails. */
export function buildPalettes(dictionary: Dictionary, gamut: Gamut): Map<string, Palette> {
  const backdrops = {
    light: backdropsOf(dictionary, 'light', gamut),
    dark: backdropsOf(dictionary, 'dark', gamut),
  };

  function shadesOf(name: string, appearance: ResolvedAppearance): Shades {
    const shades = deriveRoles(
      scaleOf(dictionary, name, appearance, gamut),
      appearance,
      backdrops[appearance],
    );
    const miss = measurePairs(shades, backdrops[appearance]).find(({ passes }) => !passes);
    if (!miss) return shades;
    throw new Error(
      `palette.${name}.${appearance} (${gamut}): "${miss.pair.use}" (${miss.pair.foreground} on ${miss.background}) is ` +
        `${miss.ratio.toFixed(2)}:1 and needs ${miss.pair.minimum}:1. Change that scale in palette.json or the backgrounds in color.json.`,
    );
  }

  return new Map(
    [...dictionary.colors.keys()].map((name) => [
      name,
      { light: shadesOf(name, 'light'), dark: shadesOf(name, 'dark') },
    ]),
  );
}
