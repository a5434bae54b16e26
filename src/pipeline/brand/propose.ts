import { converter } from 'culori';
import { stock } from '../../theme/generated/stock.ts';
import { groupBy, words } from '../data.ts';
import { TokenError } from '../problems.ts';
import { createLibrary, type TokenSet } from '../tokens.ts';
import { readAppearances } from './appearances.ts';
import { checkConfig, type ThemeConfig } from './config.ts';
import { mainShade, mapColor, twelveSteps } from './map-colors.ts';
import { mapFont } from './map-fonts.ts';
import { isLength, mapLengths } from './map-lengths.ts';

interface Candidate {
  path: string;
  words: string[];
  chroma: number;
}

const toOklch = converter('oklch');

/** Words that say nothing about which colour a token is. */
const neutralWords =
  /^(colou?rs?|core|base|default|main|light|palettes?|schemes?|global|theme|sys|ref|semantic|primitives?)$/;
const unfitWords =
  /^(on|text|fg|foreground|border|icon|hover|hovered|active|pressed|focus|disabled|dark|inverse|container|subtle|muted|contrast)$/;
const accentWords = ['brand', 'primary', 'accent', 'seed'];
const otherColors = {
  secondary: ['secondary'],
  success: ['success', 'positive'],
  warning: ['warning'],
  danger: ['danger', 'error', 'critical'],
};

function splitPath(path: string): [parent: string, name: string] {
  const at = path.lastIndexOf('.');
  return [path.slice(0, Math.max(at, 0)), path.slice(at + 1)];
}

/** Every opaque colour that could stand for a brand, where a numbered palette counts once. */
function candidatesIn({ tokens }: TokenSet): Candidate[] {
  const colors = [...tokens].filter(
    ([, { type, value }]) => type === 'color' && typeof value === 'string' && value.length === 7,
  );
  const candidate = (path: string, sample = path): Candidate => ({
    path,
    words: words(path),
    chroma: toOklch(tokens.get(sample)?.value as string)?.c ?? 0,
  });
  return [...groupBy(colors, ([path]) => splitPath(path)[0])].flatMap(([parent, group]) => {
    const members = new Map(group.map(([path]) => [splitPath(path)[1], path]));
    const steps = parent ? twelveSteps(members) : undefined;
    if (steps) return candidate(parent, steps[8]);
    const numbered = [...members.keys()].filter((name) => /^\d+$/.test(name));
    const main = numbered.length > 2 ? mainShade([...members.keys()]) : undefined;
    return [...members]
      .filter(([name]) => main === undefined || name === main || !/^\d+$/.test(name))
      .map(([, path]) => candidate(path));
  });
}

function wordCost(word: string, isLast: boolean): number {
  if (unfitWords.test(word)) return 4;
  // At the end of a path, "light" is a paler shade and not the appearance.
  if (neutralWords.test(word) && !(isLast && word === 'light')) return 0.1;
  return /^\d/.test(word) ? 0.5 : 1;
}

/** The candidate whose name says the most about the wanted role and the least about anything else. */
function bestNamed(candidates: Candidate[], wanted: string[], isGray = false): string | undefined {
  const costs = candidates
    .filter((candidate) => candidate.words.some((word) => wanted.includes(word)))
    .map(({ path, words: own, chroma }) => {
      const others = own.map((word, at) =>
        wanted.includes(word) ? 0 : wordCost(word, at === own.length - 1),
      );
      const hasWrongChroma = chroma < 0.04 !== isGray;
      // A gray "text.primary" is the colour of body text.
      if (hasWrongChroma && own.some((word) => unfitWords.test(word))) return { path, cost: Infinity };
      return { path, cost: others.reduce((sum, cost) => sum + cost, hasWrongChroma ? 3 : 0) };
    });
  return costs.filter(({ cost }) => cost < Infinity).sort((a, b) => a.cost - b.cost)[0]?.path;
}

/** The token that is named as the brand's colour, or the only colour there is. */
export function proposeAccent(set: TokenSet): string | undefined {
  const candidates = candidatesIn(set);
  // A broken token is a candidate too: the build has to fail on it, not move on to the next best.
  const broken = [...set.broken.keys()].map((path): Candidate => ({ path, words: words(path), chroma: 1 }));
  const all = [...candidates, ...broken];
  return bestNamed(all, accentWords) ?? (all.length === 1 ? all[0]?.path : undefined);
}

/** A guess that the build would refuse is not made, or one odd token would leave the user without a config. */
function ifUsable(path: string | undefined, map: (path: string) => unknown): string | undefined {
  try {
    if (path !== undefined) map(path);
    return path;
  } catch (error) {
    if (error instanceof TokenError) return undefined;
    throw error;
  }
}

function proposeLengths(set: TokenSet, setting: 'radius' | 'space', wanted: RegExp): string | undefined {
  const lengths = [...set.tokens].filter(
    ([path, { value }]) => wanted.test(words(splitPath(path)[0]).join(' ')) && isLength(value),
  );
  const groups = [...groupBy(lengths, ([path]) => splitPath(path)[0])].filter(
    ([, group]) => group.length > 2,
  );
  const largest = groups.sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
  return ifUsable(largest, (path) => mapLengths(setting, path, set, stock[setting].steps));
}

function proposeFonts(set: TokenSet): ThemeConfig['fonts'] {
  const isFont = (path: string, type: string): boolean =>
    type === 'fontFamily' || (type === 'string' && /\b(font|family|typeface)$/.test(words(path).join(' ')));
  const paths = [...set.tokens].filter(([path, { type }]) => isFont(path, type)).map(([path]) => path);
  const named = (pattern: RegExp): string | undefined =>
    paths.find((path) => words(path).some((word) => pattern.test(word)));
  const code = named(/^(mono|monospace|code)$/);
  const heading = named(/^(headings?|headline|display|title|h)$/);
  const body =
    named(/^(body|sans|base|default|text|plain)$/) ?? paths.find((path) => path !== code && path !== heading);
  const usable = (guess: string | undefined): string | undefined =>
    ifUsable(guess, (path) => mapFont('body', path, set));
  const fonts = { body: usable(body), heading: usable(heading), code: usable(code) };
  return Object.values(fonts).some(Boolean) ? fonts : undefined;
}

/** Fills in what a config leaves out with guesses from the tokens' names: a start for a person to correct. */
export function proposeConfig(config: ThemeConfig): ThemeConfig {
  checkConfig(config);
  const tokens = readAppearances(createLibrary(), config);
  const set = tokens.light;
  const usable = (guess: string | undefined): string | undefined =>
    ifUsable(guess, (path) => mapColor(path, path, tokens, config.dark !== false));
  const candidates = candidatesIn(set);
  const vivid = candidates.filter(({ chroma }) => chroma >= 0.07);
  const brand = proposeAccent({ ...set, broken: new Map() }) ?? (vivid[0] ?? candidates[0])?.path;
  const fit = vivid.filter(
    ({ path, words: own }) => path !== brand && !own.some((word) => unfitWords.test(word)),
  );
  const roleWords = Object.values(otherColors).flat();
  const unmixed = fit.filter(
    ({ words: own }) => new Set(own.filter((word) => roleWords.includes(word))).size === 1,
  );
  const others = Object.entries(otherColors).map(([name, wanted]) => [
    name,
    usable(bestNamed(unmixed, wanted)),
  ]);
  const midGrays = candidates.filter(({ chroma, path }) => {
    const lightness = toOklch(set.tokens.get(path)?.value as string | undefined)?.l ?? 0.5;
    return chroma < 0.05 && lightness > 0.35 && lightness < 0.8;
  });
  const colors = Object.fromEntries([['brand', brand], ...others].filter(([, path]) => path)) as Record<
    string,
    string
  >;
  return {
    ...config,
    colors: config.colors ?? colors,
    gray: config.gray ?? usable(bestNamed(midGrays, ['gray', 'grey', 'neutral'], true)),
    radius: config.radius ?? proposeLengths(set, 'radius', /\b(radius|radii|corners?|rounded)$/),
    space: config.space ?? proposeLengths(set, 'space', /(?<!letter |paragraph )\b(spaces?|spacings?)$/),
    fonts: config.fonts ?? proposeFonts(set),
  };
}
