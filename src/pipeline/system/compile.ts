import { rulesToCss } from '../../color/rules.ts';
import { readDictionary } from './dictionary.ts';
import { contractModule, HEADER, settingsModule, stockModule, themeModule } from './formats.ts';
import { buildPalettes } from './palettes.ts';
import { baseRules, colorRules, scaleRules } from './theme-rules.ts';

/** Compiles a folder of token files into the text of each generated file, by relative path. */
export async function compileSystem(folder: string): Promise<Map<string, string>> {
  const dictionary = await readDictionary(folder);
  const palettes = [...buildPalettes(dictionary, 'srgb')];
  const wide = [...buildPalettes(dictionary, 'p3')].flatMap(([name, palette]) => scaleRules(name, palette));
  const grayRules = palettes.flatMap(([name, palette]) => (name === 'gray' ? scaleRules(name, palette) : []));
  const isAccent = (name: string): boolean => dictionary.colors.get(name) !== undefined;

  return new Map([
    ['contract.css.ts', contractModule(dictionary)],
    ['settings.ts', settingsModule(dictionary)],
    ['stock.ts', stockModule(dictionary, grayRules[0]?.vars ?? {})],
    ['base.css.ts', themeModule(baseRules(dictionary.tokens))],
    ...palettes.map(
      ([name, palette]) =>
        [`colors/${name}.css.ts`, themeModule(colorRules(name, palette, isAccent(name)))] as const,
    ),
    ['colors.ts', HEADER + palettes.map(([name]) => `import './colors/${name}.css.ts';\n`).join('')],
    [
      'p3.css',
      `@supports (color:color(display-p3 1 1 1)){@media (color-gamut:p3){\n${rulesToCss(wide)}\n}}\n`,
    ],
  ]);
}
