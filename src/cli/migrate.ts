import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { relative } from 'node:path';
import { replaceFiles } from '../migrate/files.ts';
import { planMigration, type Change } from '../migrate/migrate.ts';
import { describeProblem } from '../pipeline/problems.ts';
import { parseArguments, UsageError } from './arguments.ts';
import { paint, plain, print } from './print.ts';
import { version } from './version.ts';

export const help = `Usage: dozen migrate [folder] [options]

Moves an app from Radix Themes to Dozen. It rewrites imports, package.json, and the classes and variables
in stylesheets, CSS-in-JS and tests, and carries a custom palette over. It then lists what is left to do
by hand. The folder is the working directory unless you name one, and what git ignores is skipped.

Options:
  --dry-run  Print the diff and the list, and write nothing`;

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** A pipe gets the patch as `git apply` takes it, and a terminal gets it coloured and safe to show. */
function printDiff({ file, before, after }: Change, folder: string): void {
  const name = relative(folder, file).replaceAll('\\', '/');
  const patch = createTwoFilesPatch(`a/${name}`, `b/${name}`, before, after, undefined, undefined, {
    context: 3,
    headerOptions: FILE_HEADERS_ONLY,
  });
  if (!process.stdout.isTTY) return void process.stdout.write(patch);
  for (const line of patch.trimEnd().split(/\r?\n/)) {
    const shown = plain(line.replaceAll('\t', '  '));
    print(line.startsWith('+') ? paint('green', shown) : line.startsWith('-') ? paint('red', shown) : shown);
  }
}

export function run(args: string[]): number {
  const { values, positionals } = parseArguments(args, { 'dry-run': { type: 'boolean' } });
  if (positionals.length > 1) throw new UsageError('Name one folder.');
  const [folder = '.'] = positionals;
  const { changes, problems } = planMigration(folder, version());

  if (changes.length === 0)
    print(problems.length > 0 ? 'No file was changed.' : 'There is nothing to change.');
  else if (values['dry-run']) {
    for (const change of changes) printDiff(change, folder);
    print(`\nWould change ${counted(changes.length, 'file')}. Nothing was written.`);
  } else {
    replaceFiles(new Map(changes.map(({ file, bytes }) => [file, bytes])));
    print(`Changed ${counted(changes.length, 'file')}:`);
    for (const { file } of changes) print(`  ${plain(file)}`);
  }

  if (problems.length > 0)
    print(paint('bold', `\n${counted(problems.length, 'thing')} to do or check by hand:`));
  for (const problem of problems) print(`  ${plain(describeProblem(problem))}`);
  if (changes.length > 0 && !values['dry-run'])
    print(
      '\nNext, install the packages, run your type checker, and open the app in development to read its warnings.',
    );
  return 0;
}
