import { existsSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { compileTheme, defaultOut } from '../pipeline/brand/build.ts';
import { configName, configText, type ThemeConfig } from '../pipeline/brand/config.ts';
import { proposeConfig } from '../pipeline/brand/propose.ts';
import { writeFiles } from '../pipeline/output/write.ts';
import { TokenError } from '../pipeline/problems.ts';
import { parseArguments, UsageError } from './arguments.ts';
import { plain, print, printWarnings } from './print.ts';
import { printPicks } from './report.ts';
import { themeFlags, themeFlagsHelp, withFlags } from './theme-flags.ts';

export const help = `Usage: dozen init [files or folders] [options]

Writes dozen.config.json with the flags given, and a proposal from the tokens' names for the rest.
Without files it looks for tokens, design-tokens, tokens.json and design-tokens.json.

Options:
${themeFlagsHelp}
  --force              Replace an existing config file`;

const usualPlaces = ['tokens', 'design-tokens', 'tokens.json', 'design-tokens.json'];

/** The config as its file holds it: paths are relative to the file, and the same on every system. */
function locatedFrom(folder: string, config: ThemeConfig): ThemeConfig {
  const locate = (path: string): string => relative(folder, path).replaceAll('\\', '/') || '.';
  return { ...config, files: config.files?.map(locate), out: locate(config.out ?? defaultOut) };
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, { ...themeFlags, force: { type: 'boolean' } });
  const file = values.config ?? configName;
  if (existsSync(file) && !values.force) {
    throw new TokenError({
      file,
      message: 'It exists already.',
      remedy: 'Edit it, or replace it with --force.',
    });
  }
  const found = usualPlaces.filter((place) => existsSync(place)).slice(0, 1);
  const given = withFlags({}, values, positionals.length > 0 ? positionals : found);
  if (!given.files && !given.colors)
    throw new UsageError("Name your token files, or give --accent '#ff5a1f'.");

  const config = proposeConfig(given);
  const theme = await compileTheme(config);
  writeFiles(new Map([[file, configText(locatedFrom(dirname(file), config))]]));
  printWarnings(theme.warnings);
  printPicks(theme);
  print(
    `\nWrote ${plain(file)}. Check its mapping, then run dozen build${values.config ? ` --config ${plain(file)}` : ''}.`,
  );
  return 0;
}
