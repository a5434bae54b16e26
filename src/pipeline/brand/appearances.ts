import { words } from '../data.ts';
import { TokenError } from '../problems.ts';
import { type Library, type Mode, readFromLibrary, type ReadOptions, type TokenSet } from '../tokens.ts';
import type { ThemeConfig } from './config.ts';

/** The tokens in each appearance. Most files have no dark values of their own. */
export interface Appearances {
  light: TokenSet;
  dark?: TokenSet;
  /** How the dark tokens were chosen. */
  darkOptions?: ReadOptions;
}

/** A name with the word "light" in it turned to "dark", or the reverse, in the same case. */
export function swapWord(name: string, from: 'light' | 'dark'): string {
  const to = from === 'light' ? 'dark' : 'light';
  const capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
  return name
    .replace(new RegExp(`(?<![A-Za-z])${from}(?![a-z])`), to)
    .replace(new RegExp(`${capital(from)}(?![a-z])`), capital(to))
    .replace(new RegExp(`(?<![A-Z])${from.toUpperCase()}(?![A-Z])`), to.toUpperCase());
}

/** What a mode's name says besides its appearance, such as the brand in "Acme Dark". */
function subject(option: string): string {
  return words(option)
    .filter((word) => word !== 'light' && word !== 'dark')
    .sort()
    .join(' ');
}

/** The request for a mode's counterpart in the other appearance, if it has one. */
function counterpart({ name, options, chosen }: Mode, wanted: 'light' | 'dark'): string[] {
  const isDark = (option: string): boolean => words(option).includes('dark');
  if (isDark(chosen) === (wanted === 'dark')) return [];
  const candidates = options
    .filter((option) => words(option).includes(wanted))
    .sort((a, b) => a.length - b.length);
  // "Acme Dark" belongs to "Acme", and is no stand-in for a brand that has no dark theme.
  const taken = new Set(options.filter((option) => isDark(option) === isDark(chosen)).map(subject));
  const option =
    candidates.find((other) => subject(other) === subject(chosen)) ??
    candidates.find((other) => subject(other) === '' || !taken.has(subject(other)));
  return option === undefined ? [] : [`${name}=${option}`];
}

export function readAppearances(library: Library, config: ThemeConfig): Appearances {
  const { files = [], sets = [] } = config;
  if (files.length === 0) return { light: { tokens: new Map(), broken: new Map(), warnings: [], modes: [] } };
  const read = (options: ReadOptions): TokenSet => readFromLibrary(library, files, options);

  // A file whose default mode is dark still has to give the light theme its light values.
  const first = read(config);
  const toLight = first.modes.flatMap((mode) => counterpart(mode, 'light'));
  const modes = [...toLight, ...(config.modes ?? [])];
  const light = toLight.length > 0 ? read({ modes, sets }) : first;
  if (config.dark === false) return { light };
  if (config.dark) {
    const dark = read({ modes: [...modes, ...(config.dark.modes ?? [])], sets: config.dark.sets ?? sets });
    return { light, dark, darkOptions: config.dark };
  }

  const toDark = light.modes.flatMap((mode) => counterpart(mode, 'dark'));
  if (toDark.length > 0)
    return { light, dark: read({ modes: [...modes, ...toDark], sets }), darkOptions: { modes: toDark } };
  const darkSets = sets.map((name) => swapWord(name, 'light'));
  if (darkSets.join() === sets.join()) return { light };
  try {
    return { light, dark: read({ modes, sets: darkSets }), darkOptions: { sets: darkSets } };
  } catch (error) {
    // The files were read a moment ago, so this only says that the light set has no dark twin.
    if (error instanceof TokenError) return { light };
    throw error;
  }
}
