import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { currentText, staleFiles, writeFiles } from '../output/write.ts';
import { TokenError } from '../problems.ts';
import { createLibrary, type Library } from '../tokens.ts';
import { type CompiledTheme, compileFromLibrary, outputNames } from './compile.ts';
import { checkConfig, type ThemeConfig } from './config.ts';
import { generatedMark } from './formats.ts';

export const defaultOut = 'dozen';

export interface BuildOptions {
  /** Write nothing, and only say which files are out of date. */
  check?: boolean;
  /** Write nothing if there is a warning. */
  strict?: boolean;
}

export interface BuiltTheme extends CompiledTheme {
  /** The paths of the files that were missing or out of date. */
  changed: string[];
}

export function outputPaths({ out = defaultOut }: ThemeConfig): string[] {
  return Object.values(outputNames).map((name) => resolve(out, name));
}

function freeBackupPath(path: string): string {
  let backup = `${path}.bak`;
  for (let count = 2; existsSync(backup); count++) backup = `${path}.${count}.bak`;
  return backup;
}

export async function buildFromLibrary(
  library: Library,
  config: ThemeConfig,
  { check, strict }: BuildOptions,
): Promise<BuiltTheme> {
  library.ignore.push(...outputPaths(config));
  const theme = await compileFromLibrary(library, config);
  const files = new Map([...theme.files].map(([name, text]) => [join(config.out ?? defaultOut, name), text]));
  const changed = staleFiles(files);
  if (check || (strict && theme.warnings.length > 0)) return { ...theme, changed };

  for (const file of changed) {
    if (library.files.has(resolve(file))) {
      throw new TokenError({
        file,
        message: 'The build would overwrite its own input.',
        remedy: 'Write to another folder.',
      });
    }
    const text = currentText(file);
    if (!text || text.includes(generatedMark)) continue;
    if (strict) {
      throw new TokenError({
        file,
        message: 'dozen did not write this file.',
        remedy: 'Move it, or write to another folder.',
      });
    }
    const backup = freeBackupPath(file);
    files.set(backup, text);
    theme.warnings.push({
      file,
      message: 'It replaced a file that dozen did not write.',
      remedy: `That file is now ${backup}.`,
    });
  }
  writeFiles(files);
  return { ...theme, changed };
}

/** Builds a theme and writes its files to `out`. Bad input throws a TokenError and leaves them as they were. */
export async function buildTheme(config: ThemeConfig, options: BuildOptions = {}): Promise<BuiltTheme> {
  checkConfig(config);
  return buildFromLibrary(createLibrary(), config, options);
}

/** Builds a theme and writes nothing. Bad input throws a TokenError. */
export async function compileTheme(config: ThemeConfig): Promise<CompiledTheme> {
  checkConfig(config);
  return compileFromLibrary(createLibrary(outputPaths(config)), config);
}
