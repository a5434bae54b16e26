import { markOf } from '../../props/configured.ts';
import { suffixOf } from '../../props/responsive.ts';
import { accentColors } from '../../theme/generated/settings.ts';
import type { Manifest } from '../css/manifest.ts';
import { type Declaration, newRule, parseRules, printRules, type Rule } from '../css/rules.ts';
import { type Breakpoint, earlyRules, isContainer, readBreakpoints, withBreakpoints } from './breakpoints.ts';
import { applyDefaults } from './defaults.ts';
import { type Draft, groupsOf } from './draft.ts';
import { type Brand, createValues } from './look-values.ts';
import type { Customization } from './settings.ts';
import { lostRules, type Swap, withSwaps } from './swap.ts';
import { applyVariant, type CustomVariant, readVariants } from './variants.ts';

/** The published stylesheet with a config applied. */
export interface Customized {
  /** The rules of each chunk of the manifest. Those of the colours never change, and are left out. */
  chunks: Rule[][];
  /** Published rules that must no longer apply. */
  lost: Rule[];
  /** The variables by which components know, in development, which names the sheet has. */
  marks: Rule[];
  swaps: Swap[];
  variants: CustomVariant[];
  breakpoints: Breakpoint[];
}

export interface CustomizeOptions {
  brand?: Brand;
  /** Which container breakpoints to write. By default, none. */
  hasContainer?: (name: string) => boolean;
}

function stockBrand({ defaultAccent }: Manifest): Brand {
  const light = { tokens: new Map(), broken: new Map(), warnings: [], modes: [] };
  return { tokens: { light }, palettes: new Map(), accent: defaultAccent };
}

/** Applies `defaults`, `variants` and `breakpoints`. Bad input throws a TokenError. */
export function customize(
  manifest: Manifest,
  given: Customization,
  { brand = stockBrand(manifest), hasContainer }: CustomizeOptions = {},
): Customized {
  // As JSON has it, because a caller in JavaScript may set a key to undefined.
  const config = JSON.parse(JSON.stringify(given)) as Customization;
  const published = manifest.chunks.map(({ css, color }) => (color ? [] : parseRules(css)));
  const breakpoints = readBreakpoints(config.breakpoints);
  const written = breakpoints.filter((each) => !isContainer(each) || hasContainer?.(each.name));
  const draft: Draft = { chunks: published.map((rules) => withBreakpoints(rules, written)), swaps: [] };
  const marked = written.map(({ name }) => suffixOf(name)).filter((suffix) => !/^_\d$/.test(suffix));

  const variants = readVariants(manifest, config.variants, createValues(manifest, brand));
  for (const variant of variants) {
    for (const target of variant.targets) {
      for (const group of groupsOf(target, 'variant')) {
        applyVariant(
          draft,
          variant,
          target,
          group,
          `.${target.className}:where(.dz-variant-${variant.name})`,
        );
        marked.push(`${group.classes[group.initial ?? '']}-${variant.name}`);
      }
    }
  }
  const colors = [...[...brand.palettes.keys()].filter((name) => !name.endsWith('-gray')), ...accentColors];
  applyDefaults(draft, config.defaults, { manifest, breakpoints, colors, variants });

  const { swaps } = draft;
  // The rules that the config added already name their elements.
  const swapped = (rule: Rule): Rule[] =>
    rule.selectors.some((each) => /\.dz-[A-Z]/.test(each)) && rule.isNew ? [rule] : withSwaps([rule], swaps);
  const marks = [...new Set(marked)].map((id): Declaration => [markOf(id), '1']);
  return {
    chunks: draft.chunks.map((rules) => rules.flatMap(swapped)),
    lost: [
      ...earlyRules(published.flat(), written),
      ...swaps.flatMap((swap) => lostRules(published.flat(), swap)),
    ],
    marks: marks.length > 0 ? [newRule(':root', marks)] : [],
    swaps,
    variants,
    breakpoints,
  };
}

/** The manifest of the customized sheet. */
export function withRules(manifest: Manifest, { chunks, marks }: Customized): Manifest {
  const first = manifest.chunks.findIndex(({ color }) => !color);
  const cssAt = (index: number): string =>
    printRules([...(index === first ? marks : []), ...(chunks[index] ?? [])]);
  return {
    ...manifest,
    chunks: manifest.chunks.map((chunk, index) => (chunk.color ? chunk : { ...chunk, css: cssAt(index) })),
  };
}
