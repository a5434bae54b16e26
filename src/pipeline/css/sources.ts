import { readFileSync, statSync } from 'node:fs';
import { onDisk, stat, walk } from '../disk.ts';

/** Docusaurus and Next.js compile `.md` as MDX, and a page can import from a module script. */
const CODE_TYPES =
  'js jsx mjs mjsx cjs cjsx ts tsx mts mtsx cts ctsx md mdx markdown mdoc astro vue svelte htm html';
/** These can name a colour. */
const OTHER_TYPES = 'css scss sass less styl pcss postcss svg json json5 jsonc yaml yml toml csv tsv xml';
const ALL_TYPES = `${CODE_TYPES} ${OTHER_TYPES}`;

const endsIn = (types: string): RegExp => new RegExp(`\\.(${types.replaceAll(' ', '|')})$`, 'i');
const SOURCE = endsIn(ALL_TYPES);
export const CODE: RegExp = endsIn(CODE_TYPES);
/** The same files as `isSource`, for a bundler to watch. */
export const SOURCE_GLOB: string = `**/*.{${ALL_TYPES.replaceAll(' ', ',')}}`;

export function isSource(path: string): boolean {
  return SOURCE.test(path) && statSync(path, { throwIfNoEntry: false })?.isFile() === true;
}

/** The files that can import a component or name a colour, outside `node_modules` and hidden folders. */
export function sourceFiles(paths: readonly string[]): string[] {
  return [
    ...new Set(paths.flatMap((path) => (stat(path).isDirectory() ? [...walk(path)].filter(isSource) : path))),
  ];
}

/** Only ASCII matters to the scan, so this reads any encoding: UTF-16 just adds zeros between the letters. */
export function readSource(file: string): string {
  return onDisk(file, () => readFileSync(file, 'latin1')).replaceAll('\0', '');
}
