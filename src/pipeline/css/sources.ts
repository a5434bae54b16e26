import { readFileSync, statSync } from 'node:fs';
import { onDisk, stat, walk } from '../disk.ts';

/** Docusaurus and Next.js compile `.md` as MDX, and a page can import from a module script. */
export const CODE = /\.([cm]?[jt]sx?|mdx?|markdown|mdoc|astro|vue|svelte|html?)$/i;
const NAMES_COLORS = /\.(s?css|sass|less|styl|p(ost)?css|svg|json[5c]?|ya?ml|toml|[ct]sv|xml)$/i;

/** The files that can import a component or name a colour, outside `node_modules` and hidden folders. */
export function sourceFiles(paths: readonly string[]): string[] {
  const isSource = (path: string): boolean =>
    (CODE.test(path) || NAMES_COLORS.test(path)) &&
    statSync(path, { throwIfNoEntry: false })?.isFile() === true;
  return [
    ...new Set(paths.flatMap((path) => (stat(path).isDirectory() ? [...walk(path)].filter(isSource) : path))),
  ];
}

/** Only ASCII matters to the scan, so this reads any encoding: UTF-16 just adds zeros between the letters. */
export function readSource(file: string): string {
  return onDisk(file, () => readFileSync(file, 'latin1')).replaceAll('\0', '');
}
