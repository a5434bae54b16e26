import { list, TokenError } from '../problems.ts';
import { createLibrary, type TokenSet } from '../tokens.ts';
import { readAppearances } from './appearances.ts';
import { checkConfig, type ColorSource, type ThemeConfig } from './config.ts';
import { mapColor } from './map-colors.ts';
import { candidatesIn } from './propose/candidates.ts';
import { guessBrand, guessGray, guessOtherColors } from './propose/colors.ts';
import { guessFonts } from './propose/fonts.ts';
import { describeDoubt, type Guess, isUsable } from './propose/guess.ts';
import { guessLengths } from './propose/lengths.ts';

/** The accent for a build that was given none, and a note if that is in doubt. It never takes an arbitrary one. */
export function proposeAccent(set: TokenSet, files: readonly string[]): [ColorSource, string[]] {
  const guess = guessBrand(set, candidatesIn(set), () => true);
  const [best] = guess.options;
  // The build has to fail on a broken brand, not move on to the next best.
  const fault = guess.fault ?? (best ? undefined : [...set.broken.values()][0]);
  if (fault) throw new TokenError(fault);
  if (best && !guess.isArbitrary)
    return [best.source, guess.doubt ? [`${describeDoubt(guess)} Choose with --accent or "colors".`] : []];
  const examples = best
    ? list(
        guess.options.map(({ path }) => path),
        4,
      )
    : "'#ff5a1f'";
  throw new TokenError({
    file: list(files),
    message: files.length > 0 ? 'No colour is named brand, primary or accent.' : 'The theme has no colour.',
    remedy: `Choose one with --accent or "colors", such as ${examples}.`,
  });
}

/** Ranked guesses from the tokens' names and values, for each setting that a config leaves out. */
export function guessSettings(config: ThemeConfig): Guess[] {
  checkConfig(config);
  const tokens = readAppearances(createLibrary(), config);
  const set = tokens.light;
  const fits = (source: ColorSource): boolean =>
    isUsable(() => mapColor('', source, tokens, config.dark !== false));
  const candidates = candidatesIn(set);
  const brand = guessBrand(set, candidates, fits);
  return [
    ...(config.colors ? [] : [brand, ...guessOtherColors(candidates, brand.options[0]?.value, fits)]),
    ...(config.gray === undefined ? [guessGray(candidates, fits)] : []),
    ...(['radius', 'space'] as const).flatMap((name) =>
      config[name] === undefined ? guessLengths(set, name) : [],
    ),
    ...(config.fonts ? [] : guessFonts(set)),
  ].filter(({ options }) => options.length > 0);
}

/** A config with the first option of each guess filled in. */
export function withGuesses(config: ThemeConfig, guesses: readonly Guess[]): ThemeConfig {
  const filled = { ...config, colors: { ...config.colors } };
  for (const { setting, options } of guesses) {
    const [best] = options;
    if (!best) continue;
    if (setting === 'gray') filled.gray = best.source;
    else if (setting === 'radius' || setting === 'space') filled[setting] = best.path;
    else if (setting.startsWith('font '))
      filled.fonts = { ...filled.fonts, [setting.slice('font '.length)]: best.path };
    else filled.colors[setting] = best.source;
  }
  return filled;
}

/** Fills in what a config leaves out with guesses from the tokens' names: a start for a person to correct. */
export function proposeConfig(config: ThemeConfig): ThemeConfig {
  return withGuesses(config, guessSettings(config));
}
