import { LEAN_MARK } from '../../props/check-rules.ts';
import { isContainer } from '../customize/breakpoints.ts';
import { customize, withRules } from '../customize/customize.ts';
import type { Brand } from '../customize/look-values.ts';
import type { Customization } from '../customize/settings.ts';
import type { CustomVariant } from '../customize/variants.ts';
import { groupBy } from '../data.ts';
import { list, quote, TokenError } from '../problems.ts';
import { ANYTHING, type GivenProps } from './given-prop.ts';
import { inLayer, type Manifest } from './manifest.ts';
import { unreachedClasses, withoutClasses } from './reach.ts';
import { HEADER, type Scan, scanFiles } from './scan.ts';
import { readSource, sourceFiles } from './sources.ts';
import { ANY_CONTAINER, namesIn } from './usage.ts';
import { FAMILIES, withoutUnread } from './variables.ts';

export interface LeanOptions {
  /** Folders and files to scan. */
  sources: readonly string[];
  /** Components, with all their props, and colours to keep besides those found. `all` keeps every one. */
  components?: readonly string[];
  colors?: readonly string[];
  /** Families of variables to keep, such as `shadow`, or `all`. */
  variables?: readonly string[];
  layer?: boolean;
  /** For the plugin's sheet, which sees the whole app and follows it. An app that uses nothing yet is then no error. */
  isLive?: boolean;
  /** The app's `defaults`, `variants` and `breakpoints`, and what their values refer to. */
  config?: Customization;
  brand?: Brand;
}

export interface LeanSheet {
  css: string;
  components: string[];
  colors: string[];
  /** The container breakpoints that it has rules for, such as `@xs`. */
  containers: string[];
  variants: CustomVariant[];
  /** Why more was kept than the source names. */
  notes: string[];
  /** The source files that were read. */
  files: string[];
  /** Whether all was kept because no source uses Dozen. */
  isWhole: boolean;
}

/** Whether a file can be overwritten without losing anybody's work. */
export function isReplaceable(file: string): boolean {
  const text = readSource(file).trim();
  return text === '' || text.startsWith(HEADER);
}

function requested(names: readonly string[] = [], known: readonly string[], kind: string): readonly string[] {
  if (names.includes('all')) return known;
  const stranger = names.find((name) => !known.includes(name));
  if (stranger === undefined) return names;
  throw new TokenError({
    message: `Dozen has no ${kind} ${quote(stranger)}.`,
    remedy: `Use all, or one of: ${list(known, Infinity)}.`,
  });
}

/** What all the scanned files and the options ask for, together. */
function gather(scans: readonly Scan[], keptWhole: readonly string[]): GivenProps {
  const entries = [
    ...scans.flatMap(({ names, given }) => [...names.map((name) => [name, []] as const), ...given]),
    ...keptWhole.map((name) => [name, [ANYTHING]] as const),
  ];
  const byName = groupBy(entries, ([name]) => name);
  return new Map([...byName].map(([name, own]) => [name, own.flatMap(([, props]) => props)]));
}

/** The colours to keep, given those that are named and those that components use by themselves. */
function colorsFor(manifest: Manifest, named: readonly string[], own: readonly string[]): Set<string> {
  const accents = [manifest.defaultAccent, ...named];
  // A component's own colour is never a Theme's accent, and so needs no gray.
  return new Set([...accents, ...accents.flatMap((color) => manifest.colors[color] ?? []), ...own]);
}

/** A stylesheet with only the components, props and colours that some source uses, and what those need. */
export function leanSheet(manifest: Manifest, options: LeanOptions): LeanSheet {
  const { config = {}, brand } = options;
  const allNames = Object.keys(manifest.exports);
  const allColors = Object.keys(manifest.colors);
  const allWords = [...allColors, ...FAMILIES, ...manifest.chunks.flatMap(({ group }) => group ?? [])];
  const askedNames = requested(options.components, allNames, 'component');
  const askedColors = requested(options.colors, allColors, 'colour');
  const askedFamilies = requested(
    options.variables,
    allWords.filter((word) => !allColors.includes(word)),
    'family of variables',
  );
  const files = sourceFiles(options.sources);
  const scanned = scanFiles(files, allWords);
  const scans = [...scanned.values()];
  const notes = [...scanned].flatMap(([file, { unknown }]) =>
    unknown ? [`${file}: ${unknown}, so every component is kept.`] : [],
  );

  const isWhole =
    notes.length + askedNames.length === 0 &&
    !scans.some(({ names }) => names.some((name) => allNames.includes(name)));
  if (isWhole && !options.isLive) {
    throw new TokenError({
      message: `Nothing in ${list(options.sources)} imports from dozen-ui.`,
      remedy: 'Name the folders that hold your components, or add --component.',
    });
  }
  const given = gather(scans, isWhole || notes.length > 0 ? allNames : askedNames);
  const used = Object.entries(manifest.exports).filter(([name]) => given.has(name));
  const chunks = new Set(used.flatMap(([, needs]) => needs.chunks));
  const words = [
    ...(isWhole ? allWords : [...askedColors, ...askedFamilies]),
    ...scans.flatMap((scan) => scan.words),
    ...namesIn(JSON.stringify([config.defaults, config.variants]), allWords),
    ...(scans.some(({ makesAccents }) => makesAccents) ? Object.values(manifest.colors) : []),
  ];
  const colors = colorsFor(
    manifest,
    words,
    used.flatMap(([, needs]) => needs.colors),
  );

  const containerKeys = new Set(scans.flatMap((scan) => scan.containerKeys));
  const hasContainer = (name: string): boolean => containerKeys.has(name) || containerKeys.has(ANY_CONTAINER);
  const customized = customize(manifest, config, { brand, hasContainer });
  const breakpoints = customized.breakpoints.map(({ name }) => name);
  const unreached = unreachedClasses(manifest, customized.chunks, given, breakpoints);
  const reached = {
    ...customized,
    chunks: customized.chunks.map((rules) => withoutClasses(rules, unreached)),
  };
  const kept = withRules(manifest, reached).chunks.filter(({ always, color, group = '' }, index) =>
    color ? colors.has(color) : always || chunks.has(index) || words.includes(group),
  );
  const mark = `:root{${LEAN_MARK}:${options.isLive ? 'live' : 'file'}}`;
  const joined = [...kept.map((chunk) => chunk.css), mark].join('\n');
  const named = [...words, ...used.flatMap(([, needs]) => [...needs.colors, ...(needs.families ?? [])])];
  const unnamed = options.variables?.includes('all') ? [] : allWords.filter((word) => !named.includes(word));
  // `dozen css` may be given a part of the app, and the rest can read any variable.
  const css = options.isLive ? withoutUnread(joined, unnamed) : joined;
  return {
    css: (options.isLive ? '' : `${HEADER}\n`) + (options.layer ? inLayer(css) : `${css}\n`),
    components: used
      .filter(([, needs]) => needs.chunks.length > 0)
      .map(([name]) => name)
      .sort(),
    colors: allColors.filter((name) => colors.has(name)),
    containers: customized.breakpoints
      .filter(isContainer)
      .map(({ name }) => name)
      .filter(hasContainer),
    variants: customized.variants,
    notes,
    files,
    isWhole,
  };
}
