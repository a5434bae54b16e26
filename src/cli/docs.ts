import { fileURLToPath } from 'node:url';
import { quote } from '../pipeline/problems.ts';
import { parseArguments } from './arguments.ts';
import { findPages, readIndex, readPages, suggestPages } from './pages.ts';
import { print, printError, printNote } from './print.ts';

export const help = `Usage: dozen docs [name]

Prints a component's reference or a guide, as Markdown. Without a name, prints the index.

Examples:
  dozen docs Dialog
  dozen docs date-picker
  dozen docs theming`;

const PACKAGE = fileURLToPath(new URL('../../', import.meta.url));

export function run(args: string[]): number {
  const name = parseArguments(args, {}).positionals.join(' ').trim();
  const index = readIndex(PACKAGE);
  if (index === undefined) {
    printError('This copy of dozen-ui has no docs. Install it again, or in a clone run npm run build.');
    return 1;
  }
  if (!name) {
    print(index.trimEnd());
    return 0;
  }

  const pages = readPages(PACKAGE);
  const [page, ...others] = findPages(pages, name);
  if (!page) {
    const near = suggestPages(pages, name).map((each) => each.name);
    const suggestion = near.length > 0 ? ` Did you mean ${near.join(', ')}?` : '';
    printError(`There is no page ${quote(name)}.${suggestion} dozen docs lists them all.`);
    return 1;
  }
  print(page.text.trimEnd());
  for (const other of others) printNote(`See also dozen docs ${other.name}`);
  return 0;
}
