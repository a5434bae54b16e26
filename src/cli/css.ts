import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { isReplaceable, leanSheet } from '../pipeline/css/lean.ts';
import type { Manifest } from '../pipeline/css/manifest.ts';
import { writeFiles } from '../pipeline/output/write.ts';
import { TokenError } from '../pipeline/problems.ts';
import { commaList, parseArguments, UsageError } from './arguments.ts';
import { plain, print, printNote } from './print.ts';
import { keepRunning } from './watch.ts';

export const help = `Usage: dozen css <folders or files> --out <file> [options]

Writes one stylesheet with only the components and colours that the source uses. Import it in place
of dozen-ui/styles.css.

Options:
  --out <file>          The stylesheet to write
  --component <a,b>     Keep these components too, or all; repeatable
  --color <a,b>         Keep these colours too, or all; repeatable
  --layer               Put the rules in a cascade layer, as styles.layer.css does
  --watch               Write it again whenever the source changes

Example:
  dozen css src --out src/dozen.css`;

const flags = {
  out: { type: 'string' },
  component: { type: 'string', multiple: true },
  color: { type: 'string', multiple: true },
  layer: { type: 'boolean' },
  watch: { type: 'boolean' },
} as const;

const kilobytes = (css: string): string => `${(gzipSync(css).length / 1000).toFixed(1)} KB`;

export async function run(args: string[]): Promise<number> {
  const { values, positionals: sources } = parseArguments(args, flags);
  const { out } = values;
  if (sources.length === 0) throw new UsageError('Name the folders that hold your source.');
  if (!out?.endsWith('.css')) throw new UsageError('Give --out a file name that ends in .css.');
  // By way of the package's root, so that the command also runs from src/.
  const manifest = JSON.parse(
    readFileSync(new URL('../../dist/css-manifest.json', import.meta.url), 'utf8'),
  ) as Manifest;

  const write = (): void => {
    if (existsSync(out) && !isReplaceable(out)) {
      throw new TokenError({
        file: out,
        message: 'This file was not written by dozen css, and would be lost.',
        remedy: 'Give --out another name, or delete it.',
      });
    }
    const sheet = leanSheet(manifest, {
      sources,
      components: commaList(values.component),
      colors: commaList(values.color),
      layer: values.layer,
    });
    const changed = writeFiles(new Map([[out, sheet.css]])).length > 0;
    for (const note of sheet.notes) printNote(note);
    print(
      `Components: ${sheet.components.join(', ') || 'none with styles'}\nColours: ${sheet.colors.join(', ')}`,
    );
    print(
      plain(
        `${changed ? 'Wrote' : 'Unchanged:'} ${out}, ${kilobytes(sheet.css)} gzipped, from ${sheet.filesRead} source file(s).`,
      ),
    );
  };

  if (values.watch)
    await keepRunning(write, { paths: () => sources, ignore: (path) => path === resolve(out) });
  else write();
  return 0;
}
