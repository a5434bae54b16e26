import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, extname, isAbsolute, join, resolve } from 'node:path';
import { limits } from '../../limits.ts';
import { isStylesheet } from '../files.ts';

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Whether `dozen build` or `dozen css` wrote a stylesheet. Reading that would feed a theme its own output. */
export function isGenerated(file: string): boolean {
  try {
    if (!isStylesheet(file) || statSync(file).size > limits.fileBytes) return false;
    return /^\/\* (Generated|Written) by `?dozen /.test(readFileSync(file, 'latin1'));
  } catch {
    return false;
  }
}

/** The files that an `@import`, `@use` or `@forward` names. */
export function importTargets(params: string): string[] {
  const [list = ''] = params.split(/\bwith\s*\(/, 1);
  return [...list.matchAll(/"([^"]+)"|'([^']+)'|url\(([^"'()]+)\)/g)].map((match) => match.slice(1).join(''));
}

/** The project's own stylesheet that an import means, by the rules of CSS, Sass and Less together. */
export function findImport(target: string, from: string): string | undefined {
  if (isAbsolute(target) || /^[a-z]+:|node_modules/i.test(target)) return undefined;
  const path = join(dirname(from), target);
  const partial = join(dirname(path), `_${basename(path)}`);
  const ending = extname(from);
  const stems = [path, partial, join(path, 'index'), join(path, '_index')];
  return [path, partial, ...stems.map((stem) => stem + ending), `${path}.css`].find(
    (file) => isStylesheet(file) && isFile(file),
  );
}

/** The stylesheet with Tailwind's own colours and scales, if the project has it installed. */
export function findTailwindTheme(from: string): string | undefined {
  try {
    return createRequire(resolve(from)).resolve('tailwindcss/theme.css');
  } catch {
    return undefined;
  }
}
