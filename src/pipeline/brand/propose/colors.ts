import { words } from '../../data.ts';
import type { Problem } from '../../problems.ts';
import type { TokenSet } from '../../tokens.ts';
import type { ColorSource } from '../config.ts';
import type { Candidate } from './candidates.ts';
import { type Guess, type Option, rank } from './guess.ts';

/** The words that name a role, each with what it costs against the clearest of them. */
type Role = ReadonlyMap<string, number>;
type Fits = (source: ColorSource) => boolean;

const role = (costs: Record<string, number>): Role => new Map(Object.entries(costs));

const brand = role({
  brand: 0,
  primary: 0,
  seed: 0,
  accent: 1.3,
  interactive: 3,
  action: 3,
  cta: 3,
  link: 4,
});
const gray = role({
  gray: 0,
  grey: 0,
  neutral: 0,
  neutrals: 0,
  grays: 0,
  greys: 0,
  slate: 1,
  zinc: 1,
  stone: 1,
});
const otherRoles = {
  secondary: role({ secondary: 0 }),
  success: role({ success: 0, positive: 0.4 }),
  warning: role({ warning: 0, warn: 0, caution: 0.4, attention: 0.4, notice: 0.4 }),
  danger: role({ danger: 0, error: 0, destructive: 0, critical: 0.4, negative: 0.4 }),
};

const wordsIn = (text: string): Set<string> => new Set(text.split(' '));
/** Words that say nothing about which colour a token is. */
const neutralWords = wordsIn(
  'color colors colour colours core base default main light palette palettes scheme schemes global theme sys ref ' +
    'semantic primitive primitives functional status feedback rest normal solid emphasis bold value css vars root props aliases',
);
const surfaceWords = wordsIn('bg background surface fill');
const partWords = wordsIn('sidebar navbar nav header footer menu card badge tag tab input');
/** Words for a variant of a colour, or for what is drawn on it. */
const unfitWords = wordsIn(
  'on text fg foreground content ink border stroke outline ring shadow icon hover hovered active pressed down ' +
    'focus visited disabled dark darker darkest lighter lightest inverse inverted container subtle muted soft contrast',
);
/** A broken token has no type, so only such words tell that it was never a colour. */
const otherKinds = wordsIn('font family size width height radius spacing padding gradient logo name');
/** A colour with one of these words has a job of its own, whatever else its name says. */
const jobWords = new Set([
  ...[otherRoles.success, otherRoles.warning, otherRoles.danger].flatMap((names) => [...names.keys()]),
  ...wordsIn(
    'info informative alert invalid severe chart charts graph data viz dataviz visualization series',
  ),
  ...wordsIn('categorical syntax ansi social facebook twitter linkedin youtube instagram'),
]);

const isGrayish = ({ chroma }: Candidate): boolean => chroma < 0.04;
const isVivid = ({ chroma }: Candidate): boolean => chroma >= 0.07;
const isPale = ({ lightness, chroma }: Candidate): boolean => lightness > 0.85 && chroma < 0.12;
const hasWord = (own: string[], names: Set<string>): boolean => own.some((word) => names.has(word));

/** How much a name says about other things than a role. It is infinite if it does not name the role. */
function nameCost(own: string[], wanted: Role): number {
  const named = own.flatMap((word) => wanted.get(word) ?? []);
  if (named.length === 0 || own.some((word) => jobWords.has(word) && !wanted.has(word))) return Infinity;
  const others = own.map((word, at): number => {
    if (wanted.has(word)) return 0;
    // At the end of a path, "light" is a paler shade and not the appearance.
    if (unfitWords.has(word) || (word === 'light' && at === own.length - 1)) return 4;
    if (/^(secondary|tertiary)$/.test(word)) return 3;
    if (partWords.has(word)) return 2;
    if (neutralWords.has(word)) return 0.1;
    return /^\d/.test(word) || surfaceWords.has(word) ? 0.5 : 1;
  });
  // "brand.primary" says it twice, and "brand.accent" is the brand's second colour.
  const bonus = own.includes('brand') && own.includes('primary') ? -0.7 : 0;
  const second = own.includes('accent') && named.length > 1 ? 1.2 : 0;
  return others.reduce((sum, cost) => sum + cost, Math.min(...named) + bonus + second);
}

function optionOf({ source, path, hex }: Candidate, cost: number): Option {
  return { source, path, value: hex, cost };
}

function brandCost(candidate: Candidate): number {
  const own = candidate.words;
  // A gray "text.primary" is the colour of body text, and a white "background.primary" that of the page.
  const isPageColor =
    hasWord(own, unfitWords) ||
    (own.some((word) => /^(bg|background|surface)$/.test(word)) && !own.includes('brand'));
  if (isGrayish(candidate) && isPageColor) return Infinity;
  const cost = nameCost(own, brand);
  if (isGrayish(candidate)) return cost + (isPale(candidate) ? 3.7 : 1.2);
  // A pale colour is most often a tint, but one that is called just "primary" is a pastel brand.
  return cost + (isPale(candidate) ? (cost < 0.3 ? 0.9 : 2.5) : 0);
}

/** Every colour that is not named as the brand costs more than this, and every one that is costs less. */
const unnamed = 1_000;

/** With no name to go by, a brand is likelier a strong blue or violet that white text can stand on than a red. */
function unnamedCost(candidate: Candidate): number {
  const { words: own, lightness, hue, isRamp } = candidate;
  const penalties = [
    hasWord(own, jobWords) ? 8 : 0,
    isVivid(candidate) ? 0 : 4,
    hasWord(own, unfitWords) ? 2 : 0,
    isRamp ? 0 : 0.5,
    own.includes('button') ? -1.5 : 0,
    Math.abs(lightness - 0.55) + Math.abs(((hue - 265 + 540) % 360) - 180) / 180,
  ];
  return penalties.reduce((sum, cost) => sum + cost, unnamed * 2);
}

export interface BrandGuess extends Guess {
  /** Nothing but its looks speaks for the first option. */
  isArbitrary: boolean;
  /** The fault of a token that is named better than any option. */
  fault?: Problem;
}

export function guessBrand(set: TokenSet, candidates: Candidate[], fits: Fits): BrandGuess {
  const bestName = candidates.reduce(
    (least, each) => (brandCost(each) < Infinity ? Math.min(least, nameCost(each.words, brand)) : least),
    Infinity,
  );
  const [broken] = [...set.broken]
    .map(([path, problem]) => ({ path, problem, cost: nameCost(words(path), brand) }))
    .filter(({ path, cost }) => cost < bestName && !hasWord(words(path), otherKinds))
    .sort((a, b) => a.cost - b.cost);

  const vivid = candidates.filter(isVivid);
  const byLooks = vivid.length > 0 ? vivid : candidates;
  const options = [
    ...(broken ? byLooks : candidates).map((each) => optionOf(each, brandCost(each))),
    ...byLooks.map((each) => optionOf(each, unnamedCost(each))),
  ];
  const guess = rank('brand', options, 0.6, fits);
  const [best] = guess.options;
  const isNamed = best !== undefined && best.cost < unnamed;
  const isSole = candidates.length === 1 && set.broken.size === 0;
  // Radix's palette has one scale beside its gray, and several names for that scale's ninth step.
  const eligible = vivid.filter((each) => !hasWord(each.words, jobWords));
  const isOnly =
    isSole || (eligible.some(({ isRamp }) => isRamp) && eligible.every(({ hex }) => hex === best?.value));

  let { doubt } = guess;
  if (broken) doubt = `${broken.path} looks like the brand, but could not be read.`;
  else if (!isNamed && isSole) doubt = undefined;
  else if (!isNamed)
    doubt = `No colour is named brand, primary or accent${isOnly ? ', but only one ramp is vivid' : ', so the choice is arbitrary'}.`;
  else if (best.cost >= 3) doubt = 'No colour is plainly named as the brand.';
  return { ...guess, doubt, isArbitrary: !isNamed && !isOnly, fault: broken?.problem };
}

/** Guesses for the colours besides the brand: only vivid ones that are named for one role. */
export function guessOtherColors(
  candidates: Candidate[],
  brandValue: string | undefined,
  fits: Fits,
): Guess[] {
  const fit = candidates.filter((each) => isVivid(each) && !hasWord(each.words, unfitWords));
  return Object.entries(otherRoles).map(([setting, wanted]) => {
    const options = fit
      .filter(
        ({ hex, words: own }) => setting !== 'secondary' || (hex !== brandValue && !own.includes('primary')),
      )
      .map((each) =>
        optionOf(
          each,
          nameCost(
            each.words.filter((word) => word !== 'primary'),
            wanted,
          ) + (isPale(each) ? 2.5 : 0),
        ),
      );
    return rank(setting, options, 0.25, fits);
  });
}

export function guessGray(candidates: Candidate[], fits: Fits): Guess {
  const options = candidates
    .filter(({ chroma, lightness }) => chroma < 0.05 && lightness > 0.35 && lightness < 0.8)
    .map((each) => optionOf(each, nameCost(each.words, gray) - (each.isRamp ? 1 : 0)));
  return rank('gray', options, 0.25, fits);
}
