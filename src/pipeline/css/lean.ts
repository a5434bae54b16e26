import { isContainer } from '../customize/breakpoints.ts';
import { customize, withRules } from '../customize/customize.ts';
import type { Brand } from '../customize/look-values.ts';
import type { Customization } from '../customize/settings.ts';
import type { CustomVariant } from '../customize/variants.ts';
import { list, quote, TokenError } from '../problems.ts';
import { inLayer, type Manifest } from './manifest.ts';
import { CODE, readSource, sourceFiles } from './sources.ts';
import { ANY_CONTAINER, containerKeysIn, namesIn, readUsage } from './usage.ts';

export interface LeanOptions {
  /** Folders and files to scan. */
  sources: readonly string[];
  /** Components and colours to keep besides those found. `all` keeps every one. */
  components?: readonly string[];
  colors?: readonly string[];
  layer?: boolean;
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
  filesRead: number;
}

const HEADER = '/* Written by `dozen css`. Run it again instead of editing this file. */\n';

/** Whether a file can be overwritten without losing anybody's work. */
export function isReplaceable(file: string): boolean {
  const text = readSource(file).trim();
  return text === '' || text.startsWith(HEADER.trim());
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

/** A stylesheet with only the components and colours that some source uses, and what those need. */
export function leanSheet(manifest: Manifest, options: LeanOptions): LeanSheet {
  const allNames = Object.keys(manifest.exports);
  const allColors = Object.keys(manifest.colors);
  const names = new Set(requested(options.components, allNames, 'component'));
  const colors = new Set([manifest.defaultAccent, ...requested(options.colors, allColors, 'colour')]);
  const allGroups = manifest.chunks.flatMap(({ group }) => group ?? []);
  const groups = new Set<string | undefined>();
  const notes: string[] = [];
  const files = sourceFiles(options.sources);
  const { config = {}, brand } = options;
  const containerKeys = new Set<string>();
  function keepNamed(text: string): void {
    for (const name of namesIn(text, [...allColors, ...allGroups]))
      (allColors.includes(name) ? colors : groups).add(name);
  }
  keepNamed(JSON.stringify([config.defaults, config.variants]));

  for (const file of files) {
    const text = readSource(file);
    // Its own earlier output would keep every colour that it ever had.
    if (text.startsWith(HEADER.trim())) continue;
    keepNamed(text);
    // The types of `dozen build` list every breakpoint, used or not.
    if (!file.endsWith('.d.ts')) for (const key of containerKeysIn(text)) containerKeys.add(key);
    if (!CODE.test(file)) continue;
    const usage = readUsage(text);
    for (const name of usage.unknown ? allNames : usage.names) names.add(name);
    if (usage.unknown) notes.push(`${file}: ${usage.unknown}, so every component is kept.`);
    // A generated accent picks its gray at run time.
    if (text.includes('dozen-ui/color')) for (const gray of Object.values(manifest.colors)) colors.add(gray);
  }

  const used = Object.entries(manifest.exports).filter(([name]) => names.has(name));
  if (used.length === 0) {
    const message = `Nothing in ${list(options.sources)} imports from dozen-ui.`;
    throw new TokenError({
      message,
      remedy: 'Name the folders that hold your components, or add --component.',
    });
  }
  const chunks = new Set(used.flatMap(([, needs]) => needs.chunks));
  for (const color of colors) colors.add(manifest.colors[color] ?? color);
  // These come after the grays, because a component's own colour is never a Theme's accent.
  for (const color of used.flatMap(([, needs]) => needs.colors)) colors.add(color);

  const hasContainer = (name: string): boolean => containerKeys.has(name) || containerKeys.has(ANY_CONTAINER);
  const customized = customize(manifest, config, { brand, hasContainer });
  const kept = withRules(manifest, customized).chunks.filter(({ always, color, group }, index) =>
    color ? colors.has(color) : always || chunks.has(index) || groups.has(group),
  );
  const css = kept.map((chunk) => chunk.css).join('\n');
  return {
    css: HEADER + (options.layer ? inLayer(css) : `${css}\n`),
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
    filesRead: files.length,
  };
}
