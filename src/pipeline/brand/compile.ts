import { accentRule, grayRule, rulesToCss, type VariableRule } from '../../color/rules.ts';
import { stock } from '../../theme/generated/stock.ts';
import { tailwindTheme } from '../output/tailwind.ts';
import type { Problem } from '../problems.ts';
import { toVariables } from '../system/style-dictionary.ts';
import type { Library } from '../tokens.ts';
import type { ThemeConfig } from './config.ts';
import {
  type Adjustment,
  type Contrast,
  contrastWarnings,
  findAdjustments,
  measureContrast,
} from './contrast.ts';
import type { Pick } from './find.ts';
import { declarations, dtcgFile, stylesheet, vanillaExtractTheme } from './formats.ts';
import { mapTheme } from './mapping.ts';
import { createPalettes } from './palettes.ts';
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
  warnings: Problem[];
}

// "theme.css.ts" would answer an import of "./theme.css", and "theme.tokens.json" is the ThemePanel's export.
export const outputNames = {
  css: 'theme.css',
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

export async function compileFromLibrary(library: Library, config: ThemeConfig): Promise<CompiledTheme> {
  const mapping = mapTheme(library, config);
  const { palettes, grays, backdrops } = createPalettes(mapping);
  const names = [...mapping.colors.keys()];
  const tree = themeTokens({ ...mapping, palettes });
  const rules = [
    ...themeRules(await toVariables(tree)),
    ...[...grays].flatMap(([name, gray]) => [accentRule(name), autoGrayRule(name, gray)]),
  ];
  const texts = {
    css: stylesheet(rulesToCss(rules)),
    types: declarations(names),
    'vanilla-extract': vanillaExtractTheme([...palettes.keys()], rules),
    tailwind: stylesheet(tailwindTheme([...palettes.keys()])),
    dtcg: dtcgFile(tree),
  };
  const formats = ['css', 'types', ...(config.formats ?? [])] as const;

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
    contrast,
    adjustments: [...palettes].flatMap(([name, palette]) => findAdjustments(name, palette)),
    warnings: [...contrastWarnings(contrast), ...mapping.warnings],
  };
}
