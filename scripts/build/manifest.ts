import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Manifest, PartStyles } from '../../src/pipeline/css/manifest.ts';
import { familiesIn } from '../../src/pipeline/css/variables.ts';
import { accentColors, grayColors, pairedGrays } from '../../src/theme/generated/settings.ts';
import { defaultSettings, nameOf } from '../../src/theme/settings.ts';
import { importsIn, reachable, type Graph } from './graph.ts';
import { ownPropsReader } from './own-props.ts';
import { isStyles, type CompiledStyles } from './styles.ts';

const THEME = 'theme/styles.js';
const COLORS = [...new Set([...accentColors, ...grayColors])];

const generatedIn =
  (folder: string) =>
  (module: string): string | undefined =>
    new RegExp(`^theme/generated/${folder}/(\\w+)\\.`).exec(module)?.[1];
const colorOf = generatedIn('(?:aliases|colors)');
const groupOf = generatedIn('groups');
/** These name every colour, and so say nothing about which ones a component needs. */
const isFoundation = (module: string): boolean => /^(color|props|styles|theme)\//.test(module);
const isUtility = (module: string): boolean => module.startsWith('props/utilities/');

/** The style modules in cascade order: theme, components, then the utilities that override them. */
export function cascade(graph: Graph): string[] {
  const modules = reachable(graph, [THEME, 'index.js']).filter(isStyles);
  return [...modules.filter((module) => !isUtility(module)), ...modules.filter(isUtility)];
}

/** Each public name, with the module that defines it. A dependency's export has none. */
function publicNames(folder: string): [name: string, modules: string[]][] {
  const statements = readFileSync(join(folder, 'index.js'), 'utf8').matchAll(
    /^export (\* as \w+|\{[^}]*\}) from .*$/gm,
  );
  return [...statements].flatMap(([statement, clause = '']) => {
    const targets = importsIn('index.js', statement);
    const names = clause
      .replace(/[{}]/g, '')
      .split(',')
      .map((part) => /\w+(?=\s*$)/.exec(part)?.[0]);
    return names.flatMap((name): [string, string[]][] => (name ? [[name, targets]] : []));
  });
}

/** The colours that a component asks for by itself, such as red for an error. */
function colorsNeeded(code: string, css: string): string[] {
  const live = code.replace(/\/\*[\s\S]*?\*\/|^\s*\/\/.*$/gm, '');
  if (/\baccentColors\b/.test(live)) return COLORS;
  // `--gray-*` is the Theme's gray, whichever that is.
  return COLORS.filter(
    (name) => new RegExp(`['"]${name}['"]`).test(live) || (name !== 'gray' && css.includes(`(--${name}-`)),
  );
}

/** What `dozen css` needs to write a stylesheet for part of the library. */
export function buildManifest(
  folder: string,
  graph: Graph,
  styles: ReadonlyMap<string, CompiledStyles>,
  parts: PartStyles[],
): Omit<Manifest, 'components'> {
  const ownProps = ownPropsReader(parts);
  const modules = cascade(graph).filter((module) => styles.get(module)?.css);
  const theme = new Set(reachable(graph, [THEME]));

  const exports = publicNames(folder).map(([name, entries]) => {
    const used = reachable(graph, entries);
    const own = used.filter((module) => !isFoundation(module));
    const code = own
      .filter((module) => !isStyles(module))
      .map((module) => readFileSync(join(folder, module), 'utf8'));
    // What only a style module imports does not run in the app.
    const running = reachable((module) => (isStyles(module) ? [] : graph(module)), entries)
      .filter((module) => !isFoundation(module) && !isStyles(module))
      .map((module) => readFileSync(join(folder, module), 'utf8'));
    const css = own.map((module) => styles.get(module)?.css ?? '');
    const text = code.join('') + used.map((module) => styles.get(module)?.css ?? '').join('');
    const groups = modules.filter((module) => groupOf(module) && text.includes(`-${groupOf(module)}-`));
    const chunks = [...used, ...groups]
      .map((module) => modules.indexOf(module))
      .filter((index) => index >= 0);
    return [
      name,
      {
        chunks,
        colors: colorsNeeded(code.join('\n'), css.join('')),
        families: familiesIn(running.join('')),
        sets: ownProps(running),
      },
    ] as const;
  });

  return {
    chunks: modules.map((module) => ({
      css: styles.get(module)?.css ?? '',
      color: colorOf(module),
      group: groupOf(module),
      always: theme.has(module) && !colorOf(module) && !groupOf(module),
    })),
    exports: Object.fromEntries(exports),
    colors: Object.fromEntries(
      COLORS.map((name) => [name, (pairedGrays as Record<string, string>)[name] ?? name]),
    ),
    parts,
    defaultAccent: nameOf(defaultSettings.accentColor),
  };
}
