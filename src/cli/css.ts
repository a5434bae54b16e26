import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { configName, loadConfig } from '../pipeline/brand/config.ts';
import { sheetConfig } from '../pipeline/brand/sheet-config.ts';
import { checkVariants } from '../pipeline/brand/variant-contrast.ts';
import { isReplaceable, leanSheet } from '../pipeline/css/lean.ts';
import { readManifest } from '../pipeline/css/manifest.ts';
import { isCustomized } from '../pipeline/customize/settings.ts';
import { staleFiles, writeFiles } from '../pipeline/output/write.ts';
import { TokenError } from '../pipeline/problems.ts';
import { createLibrary } from '../pipeline/tokens.ts';
import { commaList, parseArguments, UsageError } from './arguments.ts';
import { plain, print, printNote, printWarnings } from './print.ts';
import { keepRunning } from './watch.ts';

export const help = `Usage: dozen css <folders or files> --out <file> [options]

Writes one stylesheet with only the components, props and colours that the source uses. Import it
in place of dozen-ui/styles.css. It has the defaults, variants and breakpoints of dozen.config.json,
and the container queries that the source uses. With a bundler, dozen-ui/postcss does this by itself.

Options:
  --out <file>          The stylesheet to write
  --component <a,b>     Keep these components too, with every prop, or all; repeatable
  --color <a,b>         Keep these colours too, or all; repeatable
  --layer               Put the rules in a cascade layer, as styles.layer.css does
  --config <file>       The config file (default: dozen.config.json)
  --check               Write nothing, and fail if the file is missing or out of date
  --watch               Write it again whenever the source changes

Example:
  dozen css src --out src/dozen.css`;

const flags = {
  out: { type: 'string' },
  component: { type: 'string', multiple: true },
  color: { type: 'string', multiple: true },
  layer: { type: 'boolean' },
  config: { type: 'string' },
  check: { type: 'boolean' },
  watch: { type: 'boolean' },
} as const;

const kilobytes = (css: string): string => `${(gzipSync(css).length / 1000).toFixed(1)} KB`;

export async function run(args: string[]): Promise<number> {
  const { values, positionals: sources } = parseArguments(args, flags);
  const { out } = values;
  if (sources.length === 0) throw new UsageError('Name the folders that hold your source.');
  if (!out?.endsWith('.css')) throw new UsageError('Give --out a file name that ends in .css.');
  if (values.check && values.watch) throw new UsageError('Give --check or --watch, not both.');
  const manifest = readManifest();
  const configFile = values.config ?? configName;
  let library = createLibrary();

  const write = (): void => {
    if (existsSync(out) && !isReplaceable(out)) {
      throw new TokenError({
        file: out,
        message: 'This file was not written by dozen css, and would be lost.',
        remedy: 'Give --out another name, or delete it.',
      });
    }
    const hasConfig = values.config !== undefined || existsSync(configFile);
    if (hasConfig) printNote(`Using ${configFile}.`);
    const config = hasConfig ? loadConfig(configFile) : {};
    if (isCustomized(config) && config.stylesheet !== 'lean')
      printNote(
        `With "stylesheet": "lean" in ${configFile}, theme.css leaves out the rules that this sheet has.`,
      );
    library = createLibrary([configFile]);
    const sheet = leanSheet(manifest, {
      ...sheetConfig(library, config, manifest),
      sources,
      components: commaList(values.component),
      colors: commaList(values.color),
      layer: values.layer,
    });
    const files = new Map([[out, sheet.css]]);
    if (values.check && staleFiles(files).length > 0) {
      throw new TokenError({
        file: out,
        message: existsSync(out) ? 'It is out of date.' : 'It is missing.',
        remedy: 'Run the same command without --check.',
      });
    }
    const changed = writeFiles(files).length > 0;
    for (const note of sheet.notes) printNote(note);
    printWarnings(checkVariants(sheet.variants).warnings);
    print(
      `Components: ${sheet.components.join(', ') || 'none with styles'}\nColours: ${sheet.colors.join(', ')}`,
    );
    if (sheet.containers.length > 0) print(`Container queries: ${sheet.containers.join(', ')}`);
    print(
      plain(
        `${changed ? 'Wrote' : 'Unchanged:'} ${out}, ${kilobytes(sheet.css)} gzipped, from ${sheet.files.length} source file(s).`,
      ),
    );
  };

  if (values.watch)
    await keepRunning(write, {
      paths: () => [...sources, configFile, ...library.files],
      ignore: (path) => path === resolve(out),
    });
  else write();
  return 0;
}
