import { list, TokenError } from '../pipeline/problems.ts';
import type { Token } from '../pipeline/resolve/resolve.ts';
import { readTokens } from '../pipeline/tokens.ts';
import { commaList, parseArguments, readFlags, readFlagsHelp, UsageError } from './arguments.ts';
import { paint, plain, print, printNote, printWarnings, swatch } from './print.ts';

export const help = `Usage: dozen tokens <files or folders> [options]

Prints the tokens with their aliases and maths resolved. A bad token is left out, with a warning.

Options:
${readFlagsHelp}
  --json               Print { "dotted.path": { "type", "value" } }
  --strict             List every warning, and fail if there is one`;

function asTable(tokens: Map<string, Token>): string {
  const width = [...tokens.keys()].reduce((widest, path) => Math.max(widest, Math.min(path.length, 48)), 0);
  const rows = [...tokens].map(([path, { type, value }]) => {
    const text = typeof value === 'string' ? value : JSON.stringify(value);
    const block = type === 'color' ? swatch(text) : '';
    return `${plain(path).padEnd(width)}  ${paint('dim', plain(type).padEnd(10))}  ${block && `${block} `}${plain(text)}`;
  });
  return rows.join('\n');
}

function asJson(tokens: Map<string, Token>): string {
  // Sorted, so that two exports of the same tokens can be compared line by line.
  const collator = new Intl.Collator('en', { numeric: true });
  const sorted = [...tokens].sort(([a], [b]) => collator.compare(a, b));
  const entries = sorted.map(([path, { type, value }]) => [path, { type, value }]);
  return JSON.stringify(Object.fromEntries(entries), null, 2);
}

export function run(args: string[]): number {
  const flags = { ...readFlags, json: { type: 'boolean' }, strict: { type: 'boolean' } } as const;
  const { values, positionals } = parseArguments(args, flags);
  if (positionals.length === 0) throw new UsageError('Name a token file or a folder.');
  const {
    tokens,
    broken,
    warnings,
    modes,
    notes = [],
  } = readTokens(positionals, {
    modes: values.mode,
    sets: commaList(values.sets),
  });

  if (tokens.size > 0) print(values.json ? asJson(tokens) : asTable(tokens));
  for (const { name, chosen, options } of modes) {
    printNote(`Mode ${name}=${chosen}. Others: ${list(options.filter((option) => option !== chosen))}.`);
  }
  for (const note of notes) printNote(note);
  const problems = [...broken.values(), ...warnings];
  printWarnings(problems, values.strict ? Infinity : undefined);
  if (tokens.size === 0) {
    const remedy = broken.size > 0 ? 'Fix the faults above.' : 'Choose other sets or modes.';
    throw new TokenError({ file: list(positionals), message: 'No token could be read.', remedy });
  }
  return values.strict && problems.length > 0 ? 1 : 0;
}
