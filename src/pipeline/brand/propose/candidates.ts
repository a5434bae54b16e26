import { converter } from 'culori';
import { groupBy, words } from '../../data.ts';
import type { TokenSet } from '../../tokens.ts';
import { swapWord } from '../appearances.ts';
import type { ColorSource } from '../config.ts';
import { groupsOf, splitFlat } from '../groups.ts';
import { mainShade, twelveSteps } from '../map-colors.ts';

/** An opaque colour that a setting could name. A ramp counts once, and so does a light and dark pair. */
export interface Candidate {
  source: ColorSource;
  path: string;
  words: string[];
  hex: string;
  lightness: number;
  chroma: number;
  hue: number;
  /** It stands for a whole ramp. */
  isRamp?: boolean;
}

const toOklch = converter('oklch');
/** The last number of a path, which in a ramp is the step. */
const lastNumber = /(?<!\d)\d+(?=\D*$)/;

const stepOf = ({ path }: Candidate): string => String(Number(lastNumber.exec(path)?.[0]));

/** The shade that stands for a ramp, or nothing if these are different colours that only have numbers. */
function mainOf(shades: Candidate[]): Candidate | undefined {
  const purest = shades.reduce((best, shade) => (shade.chroma > best.chroma ? shade : best));
  const strays = ({ hue, chroma }: Candidate): boolean =>
    chroma > 0.06 && Math.abs(((hue - purest.hue + 540) % 360) - 180) > 65;
  if (shades.some(strays)) return undefined;
  const steps = shades.map(stepOf).sort((a, b) => Number(a) - Number(b));
  // Where a ramp runs to 1600, 500 is a tint.
  const step = Number(steps.at(-1)) > 1200 ? steps[Math.floor(steps.length / 2)] : mainShade(steps);
  const usual = shades.find((shade) => stepOf(shade) === step) ?? purest;
  // Where a ramp has few steps, the usual step is a tint or nearly black.
  const isWashedOut = purest.chroma > 0.07 && usual.chroma < purest.chroma * 0.7;
  return isWashedOut ? purest : usual;
}

function rampOf(shades: Candidate[], set: TokenSet): Candidate | undefined {
  const main = shades.length > 1 ? mainOf(shades) : undefined;
  if (!main) return undefined;
  const { nested, flat } = groupsOf(set);
  const parent = main.path.slice(0, Math.max(0, main.path.lastIndexOf('.')));
  const flatPath = `${splitFlat(main.path)?.[0]}-*`;
  const own = new Map(shades.map((shade) => [shade.path, shade]));
  const scales = [[parent, nested.get(parent)] as const, [flatPath, flat.get(flatPath)] as const];
  for (const [path, members] of shades.length === 12 ? scales : []) {
    const steps = members && twelveSteps(members);
    const ninth = steps?.every((step) => own.has(step)) ? own.get(steps[8] ?? '') : undefined;
    if (ninth) return { ...ninth, source: path, path, words: words(path), isRamp: true };
  }
  return { ...main, isRamp: true };
}

/** Gives a colour its dark twin, where the build would not find that by itself. */
function withTwin(candidate: Candidate, paths: Set<string>, set: TokenSet): Candidate {
  const { path, words: own } = candidate;
  const dark = swapWord(path, 'light');
  const parent = path.slice(0, path.lastIndexOf('.') + 1);
  if (dark === path || !dark.startsWith(parent) || !paths.has(dark)) return candidate;
  const paired = {
    ...candidate,
    source: { light: path, dark },
    words: own.filter((word) => word !== 'light'),
  };
  if (own.at(-1) !== 'light') return paired;

  const { nested, flat } = groupsOf(set);
  const isNested = path.length === parent.length + 'light'.length;
  const stem = isNested ? parent.slice(0, -1) : (splitFlat(path)?.[0] ?? '');
  const siblings = [...((isNested ? nested.get(stem) : flat.get(`${stem}-*`))?.keys() ?? [])];
  // Beside a main colour, "light" and "dark" are its shades.
  if (
    siblings.some((name) => /^(\d+|main|base|default|normal|medium|regular|lighte\w+|darke\w+)$/i.test(name))
  )
    return candidate;
  if (paths.has(stem)) return candidate;
  return isNested && siblings.length === 2 ? { ...paired, source: stem, path: stem } : paired;
}

export function candidatesIn(set: TokenSet): Candidate[] {
  const colors = [...set.tokens].flatMap(([path, { type, value }]): Candidate[] => {
    if (type !== 'color' || typeof value !== 'string' || value.length !== 7) return [];
    const { l = 0, c = 0, h = 0 } = toOklch(value) ?? {};
    return [{ source: path, path, words: words(path), hex: value, lightness: l, chroma: c, hue: h }];
  });
  const paths = new Set(colors.map(({ path }) => path));
  return [...groupBy(colors, ({ path }) => path.replace(lastNumber, '#')).values()]
    .flatMap((shades) => rampOf(shades, set) ?? shades)
    .map((candidate) => withTwin(candidate, paths, set));
}
