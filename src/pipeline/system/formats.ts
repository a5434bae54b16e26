import {
  ALPHA_STEPS,
  ROLE_OF_STEP,
  SHADE_KEYS,
  STEPS,
  type Palette,
  type Shades,
} from '../../color/palette.ts';
import type { VariableRule } from '../../color/rules.ts';
import { camelCase, json } from '../data.ts';
import { variablePath } from './css-value.ts';
import type { Dictionary } from './dictionary.ts';
import { grayNames } from './palettes.ts';
import { settingsOf } from './theme-rules.ts';

export const HEADER = '// Generated from tokens/. Edit those files instead.\n';

interface Tree {
  [name: string]: Tree | string;
}

/** The typed contract: `vars.space[2]` is `var(--space-2)`. */
export function contractModule({ tokens, colors }: Dictionary): string {
  const paths = [
    ...tokens.filter(({ path }) => path[0] !== 'breakpoint').map(({ path }) => variablePath(path)),
    ...['accent', ...colors.keys()].flatMap((name) => SHADE_KEYS.map((key) => [name, key])),
    ...[...STEPS, ...ALPHA_STEPS, 'ring'].map((key) => ['focus', key]),
  ];
  const tree: Tree = {};
  for (const path of paths) {
    const keys = path.map(camelCase);
    const parent = keys.slice(0, -1).reduce((group, key) => (group[key] ??= {}) as Tree, tree);
    parent[keys.at(-1) ?? ''] = path.join('-');
  }
  return `${HEADER}import { createGlobalThemeContract } from '@vanilla-extract/css';

/** Every public CSS variable, as a \`var()\` reference. */
export const vars = createGlobalThemeContract(${json(tree)});
`;
}

export function globalStyles(rules: readonly VariableRule[]): string {
  const calls = rules.map(
    ({ selector, media, vars }) =>
      `globalStyle(${json(selector)}, ${json(media ? { '@media': { [media]: { vars } } } : { vars })});\n`,
  );
  return calls.join('');
}

export function themeModule(rules: readonly VariableRule[]): string {
  return `${HEADER}import { globalStyle } from '@vanilla-extract/css';\n\n${globalStyles(rules)}`;
}

/** The names and values that prop types and the ThemePanel offer. */
export function settingsModule(dictionary: Dictionary): string {
  const under = (group: string): string[][] =>
    dictionary.tokens.filter(({ path }) => path[0] === group).map(({ path, css }) => [path[1] ?? '', css]);
  const accents = [...dictionary.colors].filter(([, gray]) => gray);
  const settings = [...settingsOf(dictionary.tokens)].map(
    ([name, values]) => [`${camelCase(name)}Values`, [...values.keys()]] as const,
  );
  const constants = {
    accentColors: accents.map(([name]) => name),
    grayColors: grayNames(dictionary),
    pairedGrays: Object.fromEntries(accents),
    breakpoints: Object.fromEntries(under('breakpoint')) as object,
    breakpointNames: under('breakpoint').map(([name]) => name),
    spaceSteps: under('space').map(([step]) => step),
    ...Object.fromEntries(settings),
  };
  return (
    HEADER +
    Object.entries(constants)
      .map(([name, value]) => `export const ${name} = ${json(value)} as const;\n`)
      .join('')
  );
}

/** For each stock colour, the steps that roles start from and those roles, in light and dark. Only a development check reads it. */
export function stockRolesModule(palettes: readonly (readonly [string, Palette])[]): string {
  const keys = Object.entries(ROLE_OF_STEP).flat() as (keyof Shades)[];
  const colors = palettes.map(([name, { light, dark }]) => [
    name,
    Object.fromEntries(keys.map((key) => [key, `${light[key]} ${dark[key]}`])),
  ]);
  return `${HEADER}export const stockRoles: Record<string, Record<string, string>> = ${json(Object.fromEntries(colors))};\n`;
}

/** What `dozen build` has to know of the stock theme, since the token files are not published. */
export function stockModule({ tokens }: Dictionary, grayVariables: VariableRule['vars']): string {
  const lengths = (group: string): object => {
    const steps = tokens.filter(({ path }) => path[0] === group);
    return {
      steps: Object.fromEntries(steps.map(({ path, value }) => [path[1], value])) as object,
      multiplyBy: steps[0]?.options.multiplyBy,
    };
  };
  const variables = [
    ...new Set(tokens.filter(({ path }) => path[0] !== 'palette').map(({ variable }) => variable)),
  ];
  const stock = { radius: lengths('radius'), space: lengths('space'), variables, grayVariables };
  return `${HEADER}export const stock = ${json(stock)};\n`;
}
