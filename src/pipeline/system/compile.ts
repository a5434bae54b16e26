import { rulesToCss } from '../../color/rules.ts';
import { readDictionary } from './dictionary.ts';
import {
  contractModule,
  HEADER,
  settingsModule,
  stockModule,
  stockRolesModule,
  themeModule,
} from './formats.ts';
import { OPTIONAL_GROUPS, rulesOfGroup } from './groups.ts';
import { buildPalettes } from './palettes.ts';
import { aliasRules, baseRules, scaleRules } from './theme-rules.ts';

/** Compiles a folder of token files into the text of each generated file, by relative path. */
export async function compileSystem(folder: string): Promise<Map<string, string>> {
  const dictionary = await readDictionary(folder);
  const palettes = [...buildPalettes(dictionary, 'srgb')];
  const wide = [...buildPalettes(dictionary, 'p3')].flatMap(([name, palette]) => scaleRules(name, palette));
  const grayRules = palettes.flatMap(([name, palette]) => (name === 'gray' ? scaleRules(name, palette) : []));
  const isAccent = (name: string): boolean => dictionary.colors.get(name) !== undefined;
  const base = baseRules(dictionary.tokens);
  // Rules of a kind stand together, which gzip holds in 0.8 KB less than each colour's two side by side.
  const themes = [
    ...palettes.map(([name]) => [`aliases/${name}`, aliasRules(name, isAccent(name))] as const),
    ...palettes.map(([name, palette]) => [`colors/${name}`, scaleRules(name, palette)] as const),
    ['base', rulesOfGroup(base)] as const,
    ...OPTIONAL_GROUPS.map((group) => [`groups/${group}`, rulesOfGroup(base, group)] as const),
  ];

  return new Map([
    ['contract.css.ts', contractModule(dictionary)],
    ['settings.ts', settingsModule(dictionary)],
    ['stock.ts', stockModule(dictionary, grayRules[0]?.vars ?? {})],
    ['stock-roles.ts', stockRolesModule(palettes)],
    ...themes.map(([name, rules]) => [`${name}.css.ts`, themeModule(rules)] as const),
    ['themes.ts', HEADER + themes.map(([name]) => `import './${name}.css.ts';\n`).join('')],
    [
      'p3.css',
      `@supports (color:color(display-p3 1 1 1)){@media (color-gamut:p3){\n${rulesToCss(wide)}\n}}\n`,
    ],
  ]);
}
