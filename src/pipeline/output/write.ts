import { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { dig } from '../data.ts';
import { TokenError } from '../problems.ts';

/** A file's text, or nothing if it cannot be read. Git may have changed its line ends, which is no change. */
export function currentText(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
  } catch {
    return undefined;
  }
}

/** The paths whose file is missing or differs from the text given for it. */
export function staleFiles(files: ReadonlyMap<string, string>): string[] {
  return [...files].filter(([path, text]) => currentText(path) !== text).map(([path]) => path);
}

/**
 * Writes the files that changed, and returns their paths. All are written under temporary names before
 * any is renamed into place, so no reader sees half a file and a failed write leaves the old ones.
 */
export function writeFiles(files: ReadonlyMap<string, string>): string[] {
  const stale = staleFiles(files);
  const drafts = new Map<string, string>();
  let current = '';
  try {
    for (current of stale) {
      mkdirSync(dirname(current), { recursive: true });
      if (statSync(current, { throwIfNoEntry: false })?.isDirectory())
        throw new Error('a folder has its name');
      const draft = join(dirname(current), `.${basename(current)}.${process.pid}.tmp`);
      drafts.set(current, draft);
      writeFileSync(draft, files.get(current) ?? '');
    }
    for (const [path, draft] of drafts) renameSync(draft, (current = path));
  } catch (error) {
    for (const draft of drafts.values()) rmSync(draft, { force: true });
    const message = `It cannot be written (${String(dig(error, 'code') ?? dig(error, 'message'))}).`;
    throw new TokenError({
      file: current,
      message,
      remedy: 'Check the output path, its permissions and the free space.',
    });
  }
  return stale;
}
