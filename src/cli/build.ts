import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { buildFromLibrary, type BuiltTheme, defaultOut, outputPaths } from '../pipeline/brand/build.ts';
import { outputNames } from '../pipeline/brand/compile.ts';
import { configName, loadConfig, type ThemeConfig } from '../pipeline/brand/config.ts';
import { createLibrary } from '../pipeline/tokens.ts';
import { parseArguments, UsageError } from './arguments.ts';
import { plain, print, printError, printNote, printWarnings } from './print.ts';
import { printContrast, printPicks, themeTag } from './report.ts';
import { themeFlags, themeFlagsHelp, withFlags } from './theme-flags.ts';
import { keepRunning } from './watch.ts';

export const help = `Usage: dozen build [files or folders] [options]

Writes theme.css and theme.d.ts from one colour or from token files. Flags override dozen.config.json.

Options:
${themeFlagsHelp}
  --check              Write nothing, and fail if the output is out of date
  --strict             Fail if there is a warning
  --watch              Build again whenever an input changes

Examples:
  dozen build --accent '#ff5a1f' --out src/theme
  dozen build tokens --accent color.brand.primary --color danger=color.red --out src/theme`;

const toggle = { type: 'boolean' } as const;
const flags = { ...themeFlags, check: toggle, strict: toggle, watch: toggle } as const;

function printBuild(theme: BuiltTheme, out: string): void {
  printPicks(theme);
  printContrast(theme);
  const changed =
    theme.changed.length > 0 ? `Wrote ${theme.changed.join(', ')}.` : `The files in ${out} are up to date.`;
  print(
    `\n${plain(changed)}\nImport ${plain(join(out, 'theme.css'))} after Dozen's stylesheet, and use:\n\n  ${themeTag(theme)}`,
  );
  if (theme.files.has(outputNames.containers))
    print(
      `\nFor container queries, import ${plain(join(out, outputNames.containers))} before it, in place of Dozen's own.`,
    );
}

function printCheck({ changed }: BuiltTheme, out: string): number {
  for (const path of changed)
    printError(`${path}: It is missing or out of date. Run dozen build without --check.`);
  if (changed.length === 0) print(plain(`The files in ${out} are up to date.`));
  return changed.length > 0 ? 1 : 0;
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, flags);
  if (values.check && values.watch) throw new UsageError('Use either --check or --watch.');
  const configFile = values.config ?? configName;
  let config: ThemeConfig = { files: positionals };
  let library = createLibrary();

  async function build(): Promise<number> {
    const hasConfig = values.config !== undefined || existsSync(configFile);
    if (hasConfig) printNote(`Using ${configFile}.`);
    config = withFlags(hasConfig ? loadConfig(configFile) : {}, values, positionals);
    if (!hasConfig && !config.files && !config.colors)
      throw new UsageError('Give --accent, token files or a config file.');
    library = createLibrary([configFile]);
    const theme = await buildFromLibrary(library, config, { check: values.check, strict: values.strict });
    const out = config.out ?? defaultOut;
    printWarnings(theme.warnings, values.strict ? Infinity : undefined);
    if (values.strict && theme.warnings.length > 0) {
      printError('Nothing was written, because of --strict. Fix the warnings above.');
      return 1;
    }
    if (values.check) return printCheck(theme, out);
    printBuild(theme, out);
    return 0;
  }

  if (!values.watch) return build();
  await keepRunning(build, {
    paths: () => [configFile, ...(config.files ?? []), ...library.files],
    ignore: (path) => outputPaths(config).includes(path),
  });
  return 0;
}
