import { existsSync, readdirSync, realpathSync, statSync, type Stats } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { dig } from './data.ts';
import { TokenError } from './problems.ts';

export function onDisk<Result>(file: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    const code = String(dig(error, 'code'));
    throw new TokenError(
      code === 'ENOENT' || code === 'ENOTDIR'
        ? { file, message: 'There is no such file or folder.', remedy: 'Check the path.' }
        : { file, message: `It cannot be read (${code}).`, remedy: 'Check the path and its permissions.' },
    );
  }
}

export function stat(path: string): Stats {
  return onDisk(path, () => statSync(path));
}

/** Whether a name in a folder is neither read nor watched. */
export function isSkipped(name: string): boolean {
  // React Router keeps code in folders named .client and .server.
  return /^\.(?!client$|server$)|^node_modules$/.test(name);
}

/** The paths of all but folders under a folder, in an order that is the same on every system. */
export function walk(folder: string, ignore: readonly string[] = []): Iterable<string> {
  const ignored = new Set(ignore.map((path) => resolve(path)));
  const visited = new Set<string>();
  function* visit(directory: string): Generator<string> {
    const real = realpathSync(directory);
    if (visited.has(real)) return;
    visited.add(real);
    for (const name of onDisk(directory, () => readdirSync(directory)).sort()) {
      const path = join(directory, name);
      if (isSkipped(name) || ignored.has(resolve(path))) continue;
      if (onDisk(path, () => statSync(path, { throwIfNoEntry: false }))?.isDirectory()) yield* visit(path);
      else yield path;
    }
  }
  return visit(folder);
}

/** A folder and those above it, nearest first. */
export function ancestors(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...ancestors(dirname(folder))];
}

/** The nearest `path` in a folder or above it. */
export function findUp(folder: string, path: string): string | undefined {
  return ancestors(resolve(folder))
    .map((each) => join(each, path))
    .find((each) => existsSync(each));
}
