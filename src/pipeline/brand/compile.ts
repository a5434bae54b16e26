import { accentRule, grayRule, rulesToCss, type VariableRule } from '../../color/rules.ts';
import { stock } from '../../theme/generated/stock.ts';
import { type Manifest, readManifest } from '../css/manifest.ts';
import { isCustomized } from '../customize/settings.ts';
import { tailwindTheme } from '../output/tailwind.ts';
import type { Problem } from '../problems.ts';
import { toVariables } from '../system/style-dictionary.ts';
import type { Library } from '../tokens.ts';
import type { ThemeConfig } from './config.ts';
import {
  type Adjustment,
  type Contrast,
  contrastWarnings,
  faintFills,
  findAdjustments,
  measureContrast,
} from './contrast.ts';
import type { Pick } from './find.ts';
import { checkVariants } from './variant-contrast.ts';
import { declarations, dtcgFile, stylesheet, vanillaExtractTheme } from './formats.ts';
import { mapTheme } from './mapping.ts';
import { compileOverrides } from './overrides.ts';
import { brandOf, createPalettes } from './palettes.ts';
import type { ThemeProps } from './panel.ts';
import { themeRules, themeTokens } from './theme-tokens.ts';

export interface CompiledTheme {
  /** The text of each file, by name. */
  files: Map<string, string>;
  /** The props that `<Theme>` needs to show this theme. */
  props: ThemeProps;
  /** Each value of the theme and the token that it came from. */
  picks: Pick[];
  contrast: Contrast[];
  adjustments: Adjustment[];
  /** What is worth knowing, but is no fault. */
  notes?: string[];
  /** The same about the input: files that were skipped, or a close guess at the accent. */
  inputNotes?: string[];
  warnings: Problem[];
}

// "theme.css.ts" would answer an import of "./theme.css", and "theme.tokens.json" is the ThemePanel's export.
export const outputNames = {
  css: 'theme.css',
  containers: 'containers.css',
  types: 'theme.d.ts',
  'vanilla-extract': 'vars.css.ts',
  tailwind: 'theme.tailwind.css',
  dtcg: 'theme.dtcg.json',
} as const;

/** The gray that `grayColor="auto"` gives a colour. `--gray-*` cannot point at itself, so it gets its values again. */
function autoGrayRule(name: string, gray: string): VariableRule {
  const rule = grayRule(gray, `${name}-gray`);
  return gray === 'gray' ? { ...rule, vars: stock.grayVariables } : rule;
}

export async function compileFromLibrary(
  library: Library,
  config: ThemeConfig,
  getManifest: () => Manifest = readManifest,
): Promise<CompiledTheme> {
  const mapping = mapTheme(library, config);
  const colors = createPalettes(mapping);
  const { palettes, grays, backdrops } = colors;
  const names = [...mapping.colors.keys()];
  const tree = themeTokens({ ...mapping, palettes });
  const rules = [
    ...themeRules(await toVariables(tree)),
    ...[...grays].flatMap(([name, gray]) => [accentRule(name), autoGrayRule(name, gray)]),
  ];
  const manifest = isCustomized(config) ? getManifest() : undefined;
  const overrides =
    manifest && compileOverrides(manifest, config, brandOf(mapping, colors, manifest.defaultAccent), rules);
  const variants = checkVariants(overrides?.customized.variants ?? []);
  const texts = {
    css: stylesheet(overrides?.theme ?? rulesToCss(rules)),
    containers: stylesheet(overrides?.containers ?? ''),
    types: declarations(names, overrides?.customized),
    'vanilla-extract': vanillaExtractTheme([...palettes.keys()], rules),
    tailwind: stylesheet(tailwindTheme([...palettes.keys()])),
    dtcg: dtcgFile(tree),
  };
  const formats = [
    'css',
    ...(overrides?.containers ? (['containers'] as const) : []),
    'types',
    ...(config.formats ?? []),
  ] as const;

  const contrast = [...palettes].flatMap(([name, palette]) => measureContrast(name, palette, backdrops));
  const [accentGray] = grays.values();
  const isStockGray = accentGray !== undefined && !palettes.has(accentGray) && !mapping.props.grayColor;
  const grayPick = {
    setting: 'gray',
    value: accentGray ?? '',
    source: mapping.gray ? 'built in' : `suits ${names[0]}`,
  };
  return {
    files: new Map(formats.map((format) => [outputNames[format], texts[format]])),
    props: mapping.props,
    picks: isStockGray ? [...mapping.picks, grayPick] : mapping.picks,
    contrast: [...contrast, ...variants.contrast],
    inputNotes: mapping.notes,
    notes: [...variants.notes, ...faintFills(palettes, backdrops)],
    adjustments: [...palettes].flatMap(([name, palette]) => findAdjustments(name, palette)),
    warnings: [...contrastWarnings(contrast), ...variants.warnings, ...mapping.warnings],
  };
}
