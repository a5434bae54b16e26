import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { onDisk, stat } from '../read/files.ts';

export const CODE = /\.([cm]?[jt]sx?|mdx|astro|vue|svelte)$/i;
const NAMES_COLORS = /\.(s?css|sass|less|pcss|html?|json)$/i;

/** The files that can import a component or name a colour, outside `node_modules` and hidden folders. */
export function sourceFiles(paths: readonly string[]): string[] {
  const visited = new Set<string>();
  function inFolder(folder: string): string[] {
    const real = realpathSync(folder);
    if (visited.has(real)) return [];
    visited.add(real);
    return onDisk(folder, () => readdirSync(folder))
      .filter((name) => !name.startsWith('.') && name !== 'node_modules')
      .sort()
      .flatMap((name) => {
        const path = join(folder, name);
        const stats = onDisk(path, () => statSync(path, { throwIfNoEntry: false }));
        if (stats?.isDirectory()) return inFolder(path);
        return stats?.isFile() && (CODE.test(name) || NAMES_COLORS.test(name)) ? path : [];
      });
  }
  return paths.flatMap((path) => (stat(path).isDirectory() ? inFolder(path) : path));
}

/** Only ASCII matters to the scan, so this reads any encoding: UTF-16 just adds zeros between the letters. */
export function readSource(file: string): string {
  return onDisk(file, () => readFileSync(file, 'latin1')).replaceAll('\0', '');
}
