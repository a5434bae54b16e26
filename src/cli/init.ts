import { existsSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { compileTheme, defaultOut } from '../pipeline/brand/build.ts';
import { configName, configText, type ThemeConfig } from '../pipeline/brand/config.ts';
import { guessSettings, withGuesses } from '../pipeline/brand/propose.ts';
import { writeFiles } from '../pipeline/output/write.ts';
import { list, TokenError } from '../pipeline/problems.ts';
import { parseArguments, UsageError } from './arguments.ts';
import { discover } from './discover.ts';
import { canAsk, optionList, pick } from './pick.ts';
import { plain, print, printNote, printWarnings } from './print.ts';
import { printPicks } from './report.ts';
import { themeFlags, themeFlagsHelp, withFlags } from './theme-flags.ts';

export const help = `Usage: dozen init [files or folders] [options]

Writes dozen.config.json with the flags given, and a proposal from the tokens' names for the rest.
Without files it looks for token files and stylesheets in the usual places. Where a choice is close, it
asks on a terminal, and otherwise lists the runners-up. It writes "fill": "exact" unless --fill says otherwise.

Options:
${themeFlagsHelp}
  --force              Replace an existing config file
  --yes                Take the best guesses without asking`;

const toggle = { type: 'boolean' } as const;

/** The config as its file holds it: paths are relative to the file, and the same on every system. */
function locatedFrom(folder: string, config: ThemeConfig): ThemeConfig {
  const locate = (path: string): string => relative(folder, path).replaceAll('\\', '/') || '.';
  return { ...config, files: config.files?.map(locate), out: locate(config.out ?? defaultOut) };
}

/** The likeliest place of the project's brand, with a word on what else is there. */
function findFiles(hasAccent: boolean): string[] {
  const { found, useless, tailwindConfig } = discover();
  const [first, ...others] = found;
  if (first !== undefined) {
    print(
      plain(`Found ${first}.${others.length > 0 ? ` To read ${list(others, 6)} instead, name it.` : ''}`),
    );
    if (tailwindConfig) printNote(`${tailwindConfig} is code, and was not read.`);
    return [first];
  }
  if (useless.length > 0) printNote(`Could read no colours from ${list(useless, 6)}.`);
  if (hasAccent) return [];
  // Reading it is refused, with advice on how to go on.
  if (tailwindConfig) return [tailwindConfig];
  throw new UsageError(
    "Found no tokens or stylesheet with colours in the usual places. Name your files, or give --accent '#ff5a1f'.",
  );
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, { ...themeFlags, force: toggle, yes: toggle });
  const file = values.config ?? configName;
  if (existsSync(file) && !values.force) {
    throw new TokenError({
      file,
      message: 'It exists already.',
      remedy: 'Edit it, or replace it with --force.',
    });
  }
  const files =
    positionals.length > 0 ? positionals : findFiles(withFlags({}, values, []).colors !== undefined);
  const given = withFlags({}, values, files);
  const proposed = guessSettings(given);
  const guesses =
    canAsk() && !values.yes
      ? await pick(proposed, { input: process.stdin, output: process.stdout })
      : proposed;
  if (!guesses) {
    print('\nNothing was written.');
    return 130;
  }

  const config: ThemeConfig = { ...withGuesses(given, guesses), fill: given.fill ?? 'exact' };
  const theme = await compileTheme(config);
  writeFiles(new Map([[file, configText(locatedFrom(dirname(file), config))]]));
  printWarnings(theme.warnings);
  printPicks(theme);
  for (const guess of guesses.filter(({ doubt }) => doubt))
    print(`\n${optionList(guess)}\nTook the first. To change it, edit ${plain(file)}.`);
  print(
    `\nWrote ${plain(file)}. Check its mapping, then run dozen build${values.config ? ` --config ${plain(file)}` : ''}.`,
  );
  return 0;
}
