import type { Seed, Seeds } from '../../color/generate.ts';
import { STEPS } from '../../color/palette.ts';
import { fold } from '../data.ts';
import { BadValue, list, quote, TokenError } from '../problems.ts';
import { colorToHex, isColor } from '../resolve/color.ts';
import type { TokenSet } from '../tokens.ts';
import { type Appearances, swapWord } from './appearances.ts';
import type { ColorSource } from './config.ts';
import { convert, find, membersOf, notFound, type Pick } from './find.ts';

interface Sourced {
  seed: Seed;
  /** The token or group, unless the colour was given directly. */
  path?: string;
}

/** The names that palettes give their main shade: Tailwind's, Style Dictionary's, then Material's tone. */
const mainShades = ['default', 'base', 'main', 'primary', '500', '600'];

export function mainShade(names: readonly string[]): string | undefined {
  const named = mainShades.map((shade) => names.find((name) => name.toLowerCase() === shade)).find(Boolean);
  if (named) return named;
  // Other palettes count from 10 to 100 too, but only Material's tones have a 95.
  if (names.includes('40') && names.includes('95')) return '40';
  const numbered = names.filter((name) => /\d+$/.test(name)).sort((a, b) => stepOf(a) - stepOf(b));
  return names.length === 1 ? names[0] : numbered[Math.floor(numbered.length / 2)];
}

function stepOf(name: string): number {
  return Number(/(?<!\d)\d+$/.exec(name)?.[0]);
}

/** The paths of a group's steps if it is a full scale: `1` to `12`, `blue1` to `blue12`, or a list of twelve. */
export function twelveSteps(members: Map<string, string>): string[] | undefined {
  const solid = [...members].filter(
    ([name]) => /\d$/.test(name) && !/(^a|A|[-_ ]a|alpha[-_ ]?)\d+$/.test(name),
  );
  const steps = solid.sort(([a], [b]) => stepOf(a) - stepOf(b));
  const first = stepOf(steps[0]?.[0] ?? '');
  const isScale =
    steps.length === STEPS.length && first <= 1 && steps.every(([name], at) => stepOf(name) === first + at);
  return isScale ? steps.map(([, path]) => path) : undefined;
}

function opaque(value: unknown): string {
  const hex = colorToHex(value);
  if (hex.length === 7) return hex;
  throw new BadValue(
    `${quote(hex)} is translucent.`,
    'Choose an opaque colour: the alpha steps are derived from it.',
  );
}

function fromTokens(
  set: TokenSet,
  reference: string,
  setting: string,
  appearance: 'light' | 'dark',
): Sourced | undefined {
  const found = find(set, reference);
  if (!found) return undefined;
  const color = (path: string): string => convert(set, path, setting, ({ value }) => opaque(value));
  const members = membersOf(set, found.path);
  const steps = twelveSteps(members);
  if (steps) return { seed: steps.map(color), path: found.path };
  if ('token' in found) return { seed: color(found.path), path: found.path };

  const isFlat = found.path.endsWith('-*');
  const isPair = members.size === 2 && [...members.keys()].every((name) => /^(light|dark)$/i.test(name));
  // Among other shades "light" is not used, so it is not looked up, which would fail if it were broken.
  const isShade = !isPair && [...members.keys()].some((name) => fold(name) === appearance);
  const half = isFlat
    ? [...members].find(([name]) => fold(name) === appearance)?.[1]
    : `${found.path}.${appearance}`;
  const own = isShade || !half ? undefined : find(set, half);
  if (own) return fromTokens(set, own.path, setting, appearance);
  const main = members.get(mainShade([...members.keys()]) ?? '');
  if (main) return { seed: color(main), path: main };
  const inside = isFlat
    ? [...members.values()]
    : [...set.tokens.keys()].filter((path) => path.startsWith(`${found.path}.`));
  throw new TokenError({
    message: `${setting}: the group ${quote(found.path)} has no main shade.`,
    remedy: `Name one of its tokens: ${list(inside, 6)}.`,
  });
}

function fromReference(
  set: TokenSet,
  reference: string,
  setting: string,
  appearance: 'light' | 'dark',
): Sourced {
  const found = fromTokens(set, reference, setting, appearance);
  if (found) return found;
  if (!isColor(reference)) throw notFound(set, setting, reference, 'a colour', "'#ff5a1f'");
  if (colorToHex(reference).length === 7) return { seed: colorToHex(reference) };
  throw new TokenError({
    message: `${setting}: ${quote(reference)} is translucent.`,
    remedy: 'Give an opaque colour.',
  });
}

/** The dark value of a token: in the dark mode, or under a twin path as in `schemes.dark.primary`. */
function darkTwin(
  tokens: Appearances,
  reference: string,
  light: Sourced,
  setting: string,
): Sourced | undefined {
  if (light.path === undefined) return undefined;
  const differs = (other: Sourced | undefined): boolean =>
    other !== undefined && String(other.seed) !== String(light.seed);
  const same = fromTokens(tokens.dark ?? tokens.light, reference, setting, 'dark');
  if (differs(same)) return same;
  // In "primary.light" the last word names a shade, not an appearance.
  const isScale = Array.isArray(light.seed);
  const stem = light.path.replace(/-\*$/, '');
  const star = light.path.slice(stem.length);
  const end = isScale ? light.path.length : light.path.lastIndexOf('.') + 1;
  const twins = [
    swapWord(light.path.slice(0, end), 'light') + light.path.slice(end),
    ...(isScale ? [`${stem}Dark${star}`, `${stem}-dark${star}`] : []),
  ];
  return twins.map((path) => fromTokens(tokens.light, path, setting, 'dark')).find(differs);
}

function describe(setting: string, { seed, path }: Sourced): Pick {
  const value = typeof seed === 'string' ? seed : `${seed[8]} and its 11 other steps, as given`;
  return { setting, source: path ?? 'given', value };
}

/** Finds a colour's light value and, if it has one of its own, its dark value. */
export function mapColor(
  setting: string,
  source: ColorSource,
  tokens: Appearances,
  findsDark: boolean,
): [Seeds, Pick[]] {
  const references = typeof source === 'string' ? { light: source } : source;
  const light = fromReference(tokens.light, references.light, setting, 'light');
  let dark: Sourced | undefined;
  if (references.dark) dark = fromReference(tokens.dark ?? tokens.light, references.dark, setting, 'dark');
  else if (findsDark) dark = darkTwin(tokens, references.light, light, setting);
  return [
    { light: light.seed, dark: dark?.seed },
    [describe(setting, light), ...(dark ? [describe(`${setting}, dark`, dark)] : [])],
  ];
}
